package org.dmftools.marc;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Brings the text of a subfield into one form, whatever system it came from. */
public final class MarcCharacters {
  /** Aleph's marks round what does not sort. MARC's own control characters become these. */
  static final String SKIP_START = "<<";

  static final String SKIP_END = ">>";

  private static final Pattern SKIPPED = Pattern.compile("<<([^<>]*+)>>");

  /** Aleph writes a blank that it must keep as a caret; one inside a word is meant. */
  private static final Pattern CARETS = Pattern.compile("\\^{2,}+|^\\^|\\^$");

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFEFF\\uFFFE\\uFFFF\\u200B\\u200E\\u200F]");

  private MarcCharacters() {}

  static String tidy(String written) {
    String marked =
        CharMatcher.anyOf("\u009C\u0089")
            .replaceFrom(
                CharMatcher.anyOf("\u0098\u0088").replaceFrom(written, SKIP_START), SKIP_END);
    String spaced = CharMatcher.whitespace().trimAndCollapseFrom(marked, ' ');
    return CharMatcher.is(' ')
        .trimAndCollapseFrom(printable(CARETS.matcher(spaced).replaceAll(" ")), ' ');
  }

  /** Composed, and without what XML cannot hold. */
  static String printable(String text) {
    return Normalizer.normalize(UNPRINTABLE.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }

  /** The text without the marks round its non-sorting parts. */
  public static String unmarked(String text) {
    return SKIPPED.matcher(text).replaceAll("$1");
  }
}
