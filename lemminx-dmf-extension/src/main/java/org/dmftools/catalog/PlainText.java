package org.dmftools.catalog;

/** Makes text from users' files safe to show on one line. */
public final class PlainText {
  private PlainText() {}

  /**
   * Replaces what could steer a terminal or reorder a line, and cuts after {@code limit}
   * characters.
   */
  public static String of(String text, int limit) {
    if (text.length() <= limit && isLatin(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    int offset = 0;
    for (int count = 0; offset < text.length() && count < limit; count++) {
      int character = text.codePointAt(offset);
      plain.appendCodePoint(visible(character));
      offset += Character.charCount(character);
    }
    return offset < text.length() ? plain + "…" : plain.toString();
  }

  /** Whether it has only printable ASCII and accented letters, as nearly every text does. */
  private static boolean isLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && c < 'À') || c > 'ž') {
        return false;
      }
    }
    return true;
  }

  private static int visible(int character) {
    if (character == '\n' || character == '\r' || character == '\t') {
      return ' ';
    }
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          '\uFFFD';
      default -> character;
    };
  }
}
