package org.dmftools.standard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of DMF versions. */
public final class Versions {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}([.,_ -]\\d{1,4}){0,3}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Oldest first. */
  public static final Comparator<String> ORDER =
      (one, other) -> Arrays.compare(parts(one), parts(other));

  private Versions() {}

  /** The first version number in a text, however its parts are separated. */
  static Optional<String> numberIn(String written) {
    return NUMBER.matcher(written).results().map(MatchResult::group).findFirst();
  }

  public static boolean isBefore(String one, String other) {
    return ORDER.compare(one, other) < 0;
  }

  public static String newer(String one, String other) {
    return isBefore(one, other) ? other : one;
  }

  private static int[] parts(String version) {
    int[] parts = new int[version.length()];
    int count = 0;
    for (Matcher digits = DIGITS.matcher(version); digits.find(); ) {
      parts[count++] = Integer.parseInt(digits.group());
    }
    return Arrays.copyOf(parts, count);
  }
}
