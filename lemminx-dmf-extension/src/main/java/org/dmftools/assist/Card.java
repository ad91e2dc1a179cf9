package org.dmftools.assist;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PlainText;

/** A short explanation. All its parts are plain text, and stay so in Markdown. */
public record Card(String title, List<String> paragraphs) {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*_{}\\[\\]<>#!|~&$@]|:(?=//)|(?<=(?i:www))\\.|^[-+=]|(?<=^\\d{1,9})[.)]");

  public Card {
    paragraphs = paragraphs.stream().filter(paragraph -> !paragraph.isEmpty()).toList();
  }

  public static Card of(String title, String... paragraphs) {
    return new Card(title, List.of(paragraphs));
  }

  public Card endingWith(String paragraph) {
    return new Card(title, Stream.concat(paragraphs.stream(), Stream.of(paragraph)).toList());
  }

  public String markdown() {
    return Stream.concat(
            Stream.of("**" + escaped(title) + "**"), paragraphs.stream().map(Card::escaped))
        .collect(Collectors.joining("\n\n"));
  }

  public String plain() {
    return Stream.concat(Stream.of(title), paragraphs.stream()).collect(Collectors.joining("\n\n"));
  }

  private static String escaped(String text) {
    return MARKUP.matcher(PlainText.of(text.strip(), Integer.MAX_VALUE)).replaceAll("\\\\$0");
  }
}
