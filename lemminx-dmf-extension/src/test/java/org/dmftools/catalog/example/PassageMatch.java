package org.dmftools.catalog.example;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts one side of a passage into the text of a sample, as docs/rule-data.md describes. */
final class PassageMatch {
  private static final String OMISSION = "…";
  private static final Pattern REPEATED = Pattern.compile("(.*) ×(\\d+)");

  /** What the sample has in the place of a line, with the white space after it. */
  private record Found(ExampleLine line, String text, List<String> omitted) {}

  private PassageMatch() {}

  /** Empty when the text has no place for the passage. */
  static Optional<String> write(ExamplePassage passage, ExampleSide side, String text) {
    return write(passage.lines(), side, text, true)
        .or(() -> write(passage.lines(), side, text, false));
  }

  private static Optional<String> write(
      List<ExampleLine> lines, ExampleSide side, String text, boolean sampleIsRight) {
    Predicate<ExampleLine> inSample =
        line ->
            switch (line.marker()) {
              case KEPT, DROPPED -> true;
              case RIGHT -> sampleIsRight;
              case ADDED, FAULTY -> false;
            };
    Matcher match =
        Pattern.compile(
                lines.stream()
                    .filter(inSample)
                    .map(PassageMatch::regexOf)
                    .collect(Collectors.joining()),
                Pattern.DOTALL)
            .matcher(text);
    if (lines.stream().noneMatch(inSample) || !match.find()) {
      return Optional.empty();
    }
    List<Found> found = new ArrayList<>();
    int group = 1;
    for (ExampleLine line : lines.stream().filter(inSample).toList()) {
      int first = group + 1;
      group = first + omissionsIn(line);
      found.add(
          new Found(
              line,
              match.group(first - 1),
              IntStream.range(first, group).mapToObj(match::group).toList()));
    }
    StringBuilder written = new StringBuilder(text.substring(0, match.start()));
    Iterator<Found> next = found.iterator();
    for (ExampleLine line : lines) {
      String kept = inSample.test(line) ? next.next().text() : null;
      if (line.isOn(side)) {
        written.append(kept != null ? kept : spellOut(line, found));
      }
    }
    return Optional.of(written + text.substring(match.end()));
  }

  /** A group for the line, and inside it one for each omission. */
  private static String regexOf(ExampleLine line) {
    StringBuilder regex = new StringBuilder();
    boolean inTag = false;
    for (char character : line.text().strip().toCharArray()) {
      inTag = character == '<' || (inTag && character != '>');
      regex.append(
          switch (character) {
            case '…' -> inTag ? "([^<>]*?)" : "(.*?)";
            case ' ' -> "\\s+";
            default -> (Character.isLetterOrDigit(character) ? "" : "\\") + character;
          });
    }
    return "(" + regex + "\\s*)";
  }

  private static String spellOut(ExampleLine line, List<Found> found) {
    String text = line.text().strip();
    if (text.contains(OMISSION)) {
      Iterator<String> omitted = mostAlike(line, found).omitted().iterator();
      text =
          Pattern.compile(OMISSION)
              .matcher(text)
              .replaceAll(unused -> Matcher.quoteReplacement(omitted.next()));
    }
    Matcher repeated = REPEATED.matcher(text);
    return repeated.matches()
        ? (repeated.group(1) + "\n").repeat(Integer.parseInt(repeated.group(2)))
        : text + "\n";
  }

  private static Found mostAlike(ExampleLine line, List<Found> found) {
    return found.stream()
        .filter(each -> each.omitted().size() == omissionsIn(line))
        .max(
            Comparator.comparingInt(
                each ->
                    Strings.commonPrefix(each.line().text().strip(), line.text().strip()).length()))
        .orElseThrow(
            () ->
                new AssertionError(
                    "No line of the sample says what is left out of " + line.text()));
  }

  private static int omissionsIn(ExampleLine line) {
    return CharMatcher.anyOf(OMISSION).countIn(line.text());
  }
}
