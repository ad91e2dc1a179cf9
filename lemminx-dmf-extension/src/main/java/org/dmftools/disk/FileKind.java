package org.dmftools.disk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.util.Objects;

/**
 * What lies at a path. On Windows, Java calls every reparse point "other": not only junctions, but
 * also the ordinary files and folders of OneDrive and of deduplicated volumes.
 */
public enum FileKind {
  FILE,
  FOLDER,
  /** A symbolic link or a junction. */
  LINK,
  /** A pipe, a socket or a device. */
  SPECIAL;

  public static final boolean WINDOWS = File.separatorChar == '\\';

  /** The kind of the entry itself, not of what it may link to. */
  public static FileKind of(Path path) throws IOException {
    return of(
        path, Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
  }

  /** {@code facts} were read without following links. */
  public static FileKind of(Path path, BasicFileAttributes facts) {
    if (facts.isSymbolicLink()) {
      return LINK;
    }
    if (facts.isOther()
        && !(facts instanceof DosFileAttributes && liesInItsFolder(path, facts.isDirectory()))) {
      return facts.isDirectory() ? LINK : SPECIAL;
    }
    return facts.isDirectory() ? FOLDER : FILE;
  }

  /** Whether it is an ordinary file, and no link to one. */
  public static boolean isFile(Path path) {
    try {
      return of(path) == FILE;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether it is an ordinary file, or a link to one. */
  public static boolean leadsToFile(Path path) {
    try {
      return of(path, Files.readAttributes(path, BasicFileAttributes.class)) == FILE
          || (Files.isSymbolicLink(path) && isFile(path.toRealPath()));
    } catch (IOException e) {
      return false;
    }
  }

  /** Opens a file that was found to be ordinary, and refuses a link that has taken its place. */
  public static InputStream open(Path file) throws IOException {
    // On Windows the option would open the reparse point's stub in place of the content.
    return WINDOWS
        ? Files.newInputStream(file)
        : Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** A junction resolves to another place, and a device to none. */
  private static boolean liesInItsFolder(Path path, boolean isFolder) {
    try {
      Path folder = path.toAbsolutePath().getParent();
      Path real = path.toRealPath();
      Path realFolder = real.getParent();
      return folder != null
          && realFolder != null
          // A file may have been named by its short name, as in METS_~1.XML.
          && (!isFolder || Objects.equals(real.getFileName(), path.getFileName()))
          && (realFolder.equals(folder) || Files.isSameFile(realFolder, folder));
    } catch (IOException e) {
      return false;
    }
  }
}
