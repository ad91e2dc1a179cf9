package org.dmftools.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recovers what was typed on Windows. Java's launcher takes the {@code \"} of {@code "C:\a b\"} for
 * a quote within the argument, and replaces the letters that the system's code page lacks.
 */
final class WindowsArguments {
  /** Where {@code dmf.cmd} leaves the command line, since Java reads variables as Unicode. */
  static final String VARIABLE = "DMF_ARGUMENTS";

  private WindowsArguments() {}

  /** Splits a line as cmd sees it: quotes only group. Wildcards are left to us by the shells. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = Pattern.compile("(?:\"[^\"]*+\"?|[^ \t\"]++)++").matcher(line);
    while (word.find()) {
      String bare = word.group().replace("\"", "");
      boolean literal = !bare.equals(word.group()) && folderEnd(bare) == 0;
      words.addAll(literal ? List.of(bare) : expanded(bare));
    }
    return words;
  }

  /**
   * Undoes the launcher's mistake in the last argument, which has then swallowed the rest of the
   * line. In an earlier one, later quotes have been turned inside out, and the quote stays.
   */
  static List<String> mended(List<String> arguments) {
    int last = arguments.size() - 1;
    int quote = last < 0 ? -1 : arguments.get(last).indexOf('"');
    if (quote < 0 || arguments.subList(0, last).stream().anyMatch(each -> each.contains("\""))) {
      return arguments;
    }
    String swallowing = arguments.get(last).replace('"', '\\');
    String rest = swallowing.substring(quote + 1);
    if (!rest.isEmpty() && !rest.startsWith(" ")) {
      return arguments;
    }
    List<String> words = new ArrayList<>(arguments.subList(0, last));
    words.add(swallowing.substring(0, quote + 1));
    words.addAll(split(rest));
    return words;
  }

  /** The files that the last part of a path matches; the word itself if there are none. */
  private static List<String> expanded(String word) {
    String folder = word.substring(0, folderEnd(word));
    String pattern = word.substring(folder.length());
    if ((pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0) || word.equals("/?")) {
      return List.of(word);
    }
    Pattern names =
        Pattern.compile(
            "\\Q"
                + (pattern.equals("*.*") ? "*" : pattern)
                    .replace("*", "\\E.*\\Q")
                    .replace("?", "\\E.\\Q")
                + "\\E",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      List<String> found =
          entries
              .map(entry -> String.valueOf(entry.getFileName()))
              .filter(names.asMatchPredicate())
              .sorted(String.CASE_INSENSITIVE_ORDER)
              .map(folder::concat)
              .toList();
      return found.isEmpty() ? List.of(word) : found;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return List.of(word);
    }
  }

  private static int folderEnd(String word) {
    return Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
  }
}
