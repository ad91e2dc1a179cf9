package org.dmftools.standard;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Reads counts, positions and sizes. The rows' formats report whatever this cannot read, so a check
 * may pass over it.
 */
public final class WholeNumbers {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final CharMatcher ZERO = CharMatcher.is('0');
  private static final int MOST_COUNT_DIGITS = 9;
  private static final int MOST_SIZE_DIGITS = 18;

  private WholeNumbers() {}

  public static boolean isDigits(String written) {
    return !written.isEmpty() && DIGIT.matchesAllOf(written);
  }

  /** A count or position, however it is padded. Two of them can be added without overflow. */
  public static OptionalInt count(String written) {
    return fits(written, MOST_COUNT_DIGITS)
        ? OptionalInt.of(Integer.parseInt(written))
        : OptionalInt.empty();
  }

  public static OptionalLong size(String written) {
    return fits(written, MOST_SIZE_DIGITS)
        ? OptionalLong.of(Long.parseLong(written))
        : OptionalLong.empty();
  }

  /** A number, padded with zeros if the one that it replaces is. */
  public static String paddedLike(String model, int number) {
    return Strings.padStart(
        Integer.toString(number), model.startsWith("0") ? model.length() : 1, '0');
  }

  private static boolean fits(String written, int mostDigits) {
    return isDigits(written) && ZERO.trimLeadingFrom(written).length() <= mostDigits;
  }
}
