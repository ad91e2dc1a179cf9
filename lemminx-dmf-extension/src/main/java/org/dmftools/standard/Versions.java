package org.dmftools.standard;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of DMF versions, and the known one that stands in for any other. */
public final class Versions {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}([.,_ -]\\d{1,4}){0,3}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Oldest first. */
  public static final Comparator<String> ORDER =
      Comparator.comparing(
          Versions::parts, Comparators.lexicographical(Comparator.<Integer>naturalOrder()));

  private Versions() {}

  /**
   * The newest known version that is not after the one written, else the oldest; empty when the
   * text holds no number.
   */
  public static Optional<String> nearest(String written) {
    Matcher number = NUMBER.matcher(written);
    if (!number.find()) {
      return Optional.empty();
    }
    String padded = number.group() + ".0";
    return Optional.of(newest(version -> ORDER.compare(version, padded) <= 0));
  }

  /** The newest version that existed in a month, written as "2018-06"; else the oldest. */
  public static String currentIn(String month) {
    return newest(version -> Profile.of(version).published().compareTo(month) <= 0);
  }

  public static boolean isBefore(String one, String other) {
    return ORDER.compare(one, other) < 0;
  }

  public static String newer(String one, String other) {
    return isBefore(one, other) ? other : one;
  }

  private static String newest(Predicate<String> fits) {
    List<String> known = Profile.versions();
    return known.stream().filter(fits).max(ORDER).orElse(known.get(0));
  }

  private static List<Integer> parts(String version) {
    return DIGITS.matcher(version).results().map(MatchResult::group).map(Integer::valueOf).toList();
  }
}
