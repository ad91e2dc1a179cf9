package org.dmftools.marc;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Set;

/**
 * A title, parted where sorting starts.
 *
 * @param article what sorting skips, with the space after it; empty when it skips nothing
 */
public record FilingTitle(String article, String rest) {
  private static final Set<String> COUNT_IN_FIRST = Set.of("130", "630", "730", "740");
  private static final Set<String> COUNT_IN_SECOND =
      Set.of("222", "240", "242", "243", "245", "440", "830");
  private static final CharMatcher AFTER_ARTICLE = CharMatcher.anyOf(" '’´-");

  /** By the marks in the text, else by the field's count of non-filing characters. */
  public static FilingTitle of(MarcField field, String text) {
    String plain = MarcCharacters.unmarked(text);
    int marked =
        text.startsWith(MarcCharacters.SKIP_START) ? text.indexOf(MarcCharacters.SKIP_END) : -1;
    int end = marked > 0 ? marked - MarcCharacters.SKIP_START.length() : counted(field, plain);
    // The space after an article is often left out of the count or of the marks.
    if (end > 0 && end < plain.length() && plain.charAt(end) == ' ') {
      end++;
    }
    // A count that ends inside a word is wrong, and one that takes in a quotation mark too long.
    while (end > 0 && end < plain.length() && "\"„“[(".indexOf(plain.charAt(end - 1)) >= 0) {
      end--;
    }
    boolean parts =
        end > 0
            && end < plain.length()
            && AFTER_ARTICLE.matches(plain.charAt(end - 1))
            && plain.substring(0, end).chars().anyMatch(Character::isLetter);
    return parts
        ? new FilingTitle(plain.substring(0, end), plain.substring(end))
        : new FilingTitle("", plain);
  }

  private static int counted(MarcField field, String title) {
    char digit =
        COUNT_IN_FIRST.contains(field.tag())
            ? field.first()
            : COUNT_IN_SECOND.contains(field.tag()) ? field.second() : ' ';
    int count = Math.min(Math.max(0, Character.digit(digit, 10)), title.length());
    if (count == 0 || AFTER_ARTICLE.matches(title.charAt(count - 1))) {
      return count;
    }
    // MARC counts an accent as a character of its own.
    String decomposed = Normalizer.normalize(title, Normalizer.Form.NFD).substring(0, count);
    return Normalizer.normalize(decomposed, Normalizer.Form.NFC).length();
  }
}
