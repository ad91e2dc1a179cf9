package org.dmftools.rule.support.mets;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import org.dmftools.standard.WholeNumbers;

/** Arithmetic on IDs and values that end in a number. */
public final class NumberedId {
  public static final int NONE = -1;
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private NumberedId() {}

  public static String prefix(String id) {
    return DIGIT.trimTrailingFrom(id);
  }

  /** The number at the end, or {@link #NONE}. */
  public static int number(String id) {
    return WholeNumbers.count(id.substring(prefix(id).length())).orElse(NONE);
  }

  /** The ID so many places further, padded alike; empty when there is none. */
  public static String shifted(String id, int by) {
    int number = number(id);
    if (number == NONE || number + by < 0) {
      return "";
    }
    String prefix = prefix(id);
    return prefix + padded(number + by, id.length() - prefix.length());
  }

  static String padded(int number, int width) {
    return Strings.padStart(Integer.toString(number), width, '0');
  }
}
