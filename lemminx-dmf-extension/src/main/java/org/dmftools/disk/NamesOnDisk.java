package org.dmftools.disk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/**
 * Spells a path as the disk does. Windows, macOS and shared drives find a file under other names
 * too: in another case, or by its short name. The DMF has rules for names, and the validator will
 * see the true ones.
 */
public final class NamesOnDisk {
  private NamesOnDisk() {}

  /**
   * The same path with the true name of each part that exists. Links are not followed. A relative
   * path stays relative, unless the working folder is itself spelt otherwise than on disk.
   */
  public static Path of(Path path) {
    if (FileKind.WINDOWS && isTrueOnWindows(path.toAbsolutePath().normalize())) {
      return path;
    }
    return of(path, Path.of("").toAbsolutePath(), NamesOnDisk::nameOf);
  }

  static Path of(Path path, Path workingFolder, Function<Path, String> nameOf) {
    boolean startsWell =
        path.isAbsolute()
            || respelt(workingFolder, nameOf).toString().equals(workingFolder.toString());
    return respelt(startsWell ? path : workingFolder.resolve(path).normalize(), nameOf);
  }

  /** A written path without the dots and spaces that Windows drops from the end of each name. */
  public static String asWindowsReads(String written) {
    return written.replaceAll("(?<=[^\\\\/:. ])[. ]+(?=[\\\\/]|$)", "");
  }

  private static Path respelt(Path path, Function<Path, String> nameOf) {
    Path spelt = Objects.requireNonNullElse(path.getRoot(), Path.of(""));
    for (Path step : path) {
      String typed = step.toString();
      String name =
          typed.isEmpty() || typed.equals(".") || typed.equals("..")
              ? typed
              : nameOf.apply(spelt.resolve(step));
      // The step itself keeps bytes that the locale cannot read.
      spelt = name.equals(typed) ? spelt.resolve(step) : spelt.resolve(name);
    }
    return spelt;
  }

  /** Settles the usual case in one call, since each may cross a network. */
  private static boolean isTrueOnWindows(Path path) {
    try {
      return path.toRealPath(LinkOption.NOFOLLOW_LINKS).toString().equals(path.toString());
    } catch (IOException e) {
      return false;
    }
  }

  private static String nameOf(Path entry) {
    String typed = String.valueOf(entry.getFileName());
    if (!FileKind.WINDOWS) {
      return answersInAnotherCase(entry, typed) ? listedName(entry) : typed;
    }
    try {
      return String.valueOf(entry.toRealPath(LinkOption.NOFOLLOW_LINKS).getFileName());
    } catch (NoSuchFileException e) {
      return typed;
    } catch (IOException e) {
      // A folder further up may not be listed, as is usual on a shared drive.
      return listedName(entry);
    }
  }

  private static boolean answersInAnotherCase(Path entry, String typed) {
    String upper = typed.toUpperCase(Locale.ROOT);
    String other = upper.equals(typed) ? typed.toLowerCase(Locale.ROOT) : upper;
    try {
      return !other.equals(typed)
          && Files.exists(entry.resolveSibling(other), LinkOption.NOFOLLOW_LINKS)
          && Files.exists(entry, LinkOption.NOFOLLOW_LINKS);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The name under which its folder lists an entry: the typed one, else one in another case. */
  static String listedName(Path entry) {
    String typed = String.valueOf(entry.getFileName());
    String found = typed;
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(entry.resolveSibling(""))) {
      for (Path sibling : siblings) {
        String name = String.valueOf(sibling.getFileName());
        if (name.equals(typed)) {
          return typed;
        }
        if (name.equalsIgnoreCase(typed)) {
          found = name;
        }
      }
      return found;
    } catch (IOException | DirectoryIteratorException e) {
      return typed;
    }
  }
}
