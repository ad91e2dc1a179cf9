package org.dmftools.edit;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.xml.Span;

/** Comments and processing instructions, which belong to the people who wrote them. */
final class Asides {
  /** CDATA is matched only so that what looks like a comment inside it is passed over. */
  private static final Pattern MARKUP =
      Pattern.compile("<!\\[CDATA\\[.*?]]>|(<!--.*?-->|<\\?.*?\\?>)", Pattern.DOTALL);

  private Asides() {}

  /** Where they stand in a stretch of the text. */
  static List<Span> within(String text, Span stretch) {
    return MARKUP
        .matcher(text)
        .region(stretch.start(), stretch.end())
        .results()
        .filter(match -> match.group(1) != null)
        .map(match -> new Span(match.start(), match.end()))
        .toList();
  }

  /** New text for some content, with those that opened it before, and the others after. */
  static String around(String written, String text, Span content) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    int done = content.start();
    for (Span aside : within(text, content)) {
      boolean opens = after.isEmpty() && text.substring(done, aside.start()).isBlank();
      (opens ? before : after).append(aside.of(text));
      done = aside.end();
    }
    return before + written + after;
  }
}
