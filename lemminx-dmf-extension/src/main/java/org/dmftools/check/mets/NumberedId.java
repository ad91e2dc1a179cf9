package org.dmftools.check.mets;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import org.dmftools.standard.WholeNumbers;

/** Arithmetic on IDs and values that end in a number. */
final class NumberedId {
  static final int NONE = -1;
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private NumberedId() {}

  static String prefix(String id) {
    return DIGIT.trimTrailingFrom(id);
  }

  /** The number at the end, or {@link #NONE}. */
  static int number(String id) {
    return WholeNumbers.count(id.substring(prefix(id).length())).orElse(NONE);
  }

  /** The ID so many places further, padded alike; empty when there is none. */
  static String shifted(String id, int by) {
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
