package org.dmftools.crosswalk;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmftools.standard.Spelling;

/** Text without its case, spacing and punctuation. */
public final class Words {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\p{N}+");
  private static final CharMatcher SPACE = CharMatcher.anyOf(" \t\r\n");

  private Words() {}

  /** The runs of letters and the runs of digits, in lower case. */
  public static List<String> of(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(word -> word.group()).toList();
  }

  /** Only the letters and digits, in lower case. */
  public static String key(String text) {
    return String.join("", of(text));
  }

  static String oneLine(String text) {
    return SPACE.trimAndCollapseFrom(text, ' ');
  }

  static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** From 0 to 1: how much of the longer text the two share. A slip of the pen counts as much. */
  public static double likeness(String a, String b) {
    Set<String> first = new HashSet<>(of(a));
    Set<String> second = new HashSet<>(of(b));
    int most = Math.max(1, Math.max(first.size(), second.size()));
    first.retainAll(second);
    boolean slip = a.chars().anyMatch(Character::isLetter) && Spelling.isSlipOf(key(a), key(b));
    return slip ? 1 : (double) first.size() / most;
  }
}
