package org.dmftools.book;

import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;

/** Text that a person has typed into a prompt. */
final class Typed {
  private static final int LONGEST_TITLE = 2000;

  private Typed() {}

  /** The title without padding; refused if it cannot stand in one line of XML. */
  static String title(String typed) {
    if (typed.length() > LONGEST_TITLE || !isOneLine(typed)) {
      throw new RefusalException(BookText.refusalTitle(LONGEST_TITLE));
    }
    return typed.strip();
  }

  /** The label as it is. Whether it is a right one is for the checks to say. */
  static String label(String typed) {
    if (typed.isBlank() || !isOneLine(typed)) {
      throw new RefusalException(BookText.refusalLabel());
    }
    return typed;
  }

  private static boolean isOneLine(String text) {
    return text.codePoints()
        .allMatch(
            character ->
                !Character.isISOControl(character)
                    && Character.getType(character) != Character.SURROGATE
                    && character != 0xFFFE
                    && character != 0xFFFF);
  }
}
