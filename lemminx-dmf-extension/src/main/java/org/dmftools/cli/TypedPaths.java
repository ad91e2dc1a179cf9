package org.dmftools.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.PathText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.NamesOnDisk;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Turns an argument into the path that it names on disk, or says why it names none.
 *
 * @param codePage the one that Windows has put the arguments through; null if they are as typed
 */
record TypedPaths(boolean windows, @Nullable Charset codePage) {
  static final TypedPaths EXACT = new TypedPaths(FileKind.WINDOWS, null);

  Path read(String typed) {
    Path path;
    try {
      path = Path.of(windows ? forWindows(typed) : typed);
    } catch (InvalidPathException e) {
      throw new RefusalException(Failures.explain(e));
    }
    if (typed.indexOf(SourceFile.REPLACEMENT) >= 0 && !Files.exists(path)) {
      throw new RefusalException(PathText.undecodable(typed));
    }
    if (codePage != null) {
      requireNoLostLetters(path, codePage);
    }
    return NamesOnDisk.of(path);
  }

  private String forWindows(String typed) {
    // Java adds the prefix of long paths by itself, and refuses it.
    String plain = typed.replace("\\\\?\\UNC\\", "\\\\").replace("\\\\?\\", "");
    if (plain.contains("\"")) {
      throw new RefusalException(PathText.quote(typed));
    }
    if (plain.contains("?") && codePage != null) {
      throw new RefusalException(PathText.lostLetters(typed, codePage));
    }
    if (plain.contains("?") || plain.contains("*")) {
      throw new RefusalException(PathText.noMatch(typed));
    }
    return NamesOnDisk.asWindowsReads(plain);
  }

  /** Windows turns "ř" into "r" without a sign. That is likely, but not sure enough to act on. */
  private static void requireNoLostLetters(Path path, Charset codePage) {
    Path missing = null;
    for (Path at = path; at != null && !Files.exists(at); at = at.getParent()) {
      missing = at;
    }
    if (missing == null) {
      return;
    }
    String arrived = String.valueOf(missing.getFileName());
    CharsetEncoder encoder = codePage.newEncoder();
    Optional<Path> meant;
    try (Stream<Path> siblings = Files.list(missing.resolveSibling(""))) {
      meant =
          siblings
              .filter(each -> arrivesAs(String.valueOf(each.getFileName()), arrived, encoder))
              .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return;
    }
    if (meant.isPresent()) {
      throw new RefusalException(PathText.changedLetters(path, meant.get(), codePage));
    }
  }

  private static boolean arrivesAs(String name, String arrived, CharsetEncoder codePage) {
    return name.length() == arrived.length()
        && !codePage.canEncode(name)
        && IntStream.range(0, name.length())
            .allMatch(
                i ->
                    name.regionMatches(true, i, arrived, i, 1)
                        || (!codePage.canEncode(name.charAt(i))
                            && ConsoleWriter.plain(name.charAt(i))
                                .equalsIgnoreCase(arrived.substring(i, i + 1))));
  }
}
