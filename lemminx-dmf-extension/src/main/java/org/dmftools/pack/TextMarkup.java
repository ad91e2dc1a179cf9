package org.dmftools.pack;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A format with markup that an OCR program may export in place of plain text. */
public enum TextMarkup {
  RTF("\\{\\\\rtf1", "}"),
  HTML("(<\\?xml[^>]*>\\s*)?<(!doctype\\s+)?html[\\s>]", "</html>"),
  XML("<\\?xml\\s|<alto[\\s>]", ">");

  private final Pattern start;
  private final String end;

  TextMarkup(String start, String end) {
    this.start = Pattern.compile(start, Pattern.CASE_INSENSITIVE);
    this.end = end;
  }

  /** Both ends must fit, since a printed page may quote markup. */
  public static Optional<TextMarkup> of(String text) {
    String bare = text.strip();
    return Arrays.stream(values()).filter(markup -> markup.encloses(bare)).findFirst();
  }

  private boolean encloses(String text) {
    return start.matcher(text).lookingAt()
        && text.regionMatches(true, text.length() - end.length(), end, 0, end.length());
  }
}
