package org.dmftools.serial;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The days that the date of an issue or a volume stands for.
 *
 * @param unit how exactly it is stated: in days, months or years
 */
public record DateSpan(LocalDate from, LocalDate to, ChronoUnit unit) {
  private static final Pattern NOISE = Pattern.compile("[\\s\\u00a0\\[\\]?]");
  private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:[-/,](\\d{4}|\\d{2}))?");
  private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d{2})(?:-(\\d{2}))?");
  private static final Pattern DOTTED = Pattern.compile("(?:\\d{1,2}\\.){0,2}\\d{4}");
  private static final Pattern START =
      Pattern.compile("(?:\\d{1,2}\\.){0,2}(?:\\d{1,2}\\.?|\\d{4})");
  private static final int CENTURY = 100;

  /**
   * Reads {@code 10.03.1911}, {@code 03.1911}, {@code 1911}, their ranges such as {@code
   * 03.-04.1911} or {@code 1911/12}, and ISO dates. Empty for anything else.
   */
  public static Optional<DateSpan> parse(String written) {
    String text = NOISE.matcher(written).replaceAll("").replace('–', '-');
    try {
      return years(text)
          .or(() -> iso(text))
          .or(() -> dotted(text))
          .filter(period -> !period.to.isBefore(period.from));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static Optional<DateSpan> years(String text) {
    Matcher years = YEARS.matcher(text);
    if (!years.matches()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(years.group(1));
    int last = years.group(2) == null ? first : Integer.parseInt(years.group(2));
    if (last < CENTURY) {
      // "1911-12" is two years, but "1911-03" a month.
      if (last != (first + 1) % CENTURY && ISO.matcher(text).matches() && last <= 12) {
        return Optional.empty();
      }
      last = first + Math.floorMod(last - first, CENTURY);
    }
    return Optional.of(of(List.of(first)).through(of(List.of(last))));
  }

  private static Optional<DateSpan> iso(String text) {
    return ISO.matcher(text).matches() ? Optional.of(of(numbers(text))) : Optional.empty();
  }

  private static Optional<DateSpan> dotted(String text) {
    List<String> ends = Splitter.onPattern("[-/]").splitToList(text);
    String last = ends.get(ends.size() - 1);
    if (ends.size() > 2
        || !DOTTED.matcher(last).matches()
        || !START.matcher(ends.get(0)).matches()) {
      return Optional.empty();
    }
    List<Integer> end = Lists.reverse(numbers(last));
    List<Integer> start = new ArrayList<>(Lists.reverse(numbers(ends.get(0))));
    if (start.get(0) < CENTURY) {
      if (start.size() >= end.size()) {
        return Optional.empty();
      }
      start.addAll(0, end.subList(0, end.size() - start.size()));
    }
    return Optional.of(of(start).through(of(end)));
  }

  private static List<Integer> numbers(String text) {
    return Splitter.onPattern("\\D")
        .omitEmptyStrings()
        .splitToStream(text)
        .map(Integer::valueOf)
        .toList();
  }

  /** From the year, and the month and the day if they are given. */
  private static DateSpan of(List<Integer> parts) {
    int size = parts.size();
    LocalDate from =
        LocalDate.of(parts.get(0), size > 1 ? parts.get(1) : 1, size > 2 ? parts.get(2) : 1);
    ChronoUnit unit = size > 2 ? ChronoUnit.DAYS : size > 1 ? ChronoUnit.MONTHS : ChronoUnit.YEARS;
    return new DateSpan(from, from.plus(1, unit).minusDays(1), unit);
  }

  /** The shortest period that holds both. */
  DateSpan and(DateSpan other) {
    return new DateSpan(
        Comparators.min(from, other.from),
        Comparators.max(to, other.to),
        Comparators.max(unit, other.unit));
  }

  private DateSpan through(DateSpan end) {
    return new DateSpan(from, end.to, Comparators.max(unit, end.unit));
  }

  /** As records write it: {@code 05.03.1911}, {@code 03.-04.1911}, {@code 1911-1912}. */
  public String text() {
    List<String> start = parts(from);
    List<String> end = parts(to);
    int own = start.size();
    while (own > 0 && start.get(own - 1).equals(end.get(own - 1))) {
      own--;
    }
    return (own == 0 ? "" : String.join("", start.subList(0, own)) + "-") + String.join("", end);
  }

  private List<String> parts(LocalDate day) {
    List<String> all = List.of(String.format(Locale.ROOT, "%02d.", day.getDayOfMonth()), String.format(Locale.ROOT, "%02d.", day.getMonthValue()), Integer.toString(day.getYear()));
    return all.subList(unit == ChronoUnit.DAYS ? 0 : unit == ChronoUnit.MONTHS ? 1 : 2, all.size());
  }

  public boolean overlaps(DateSpan other) {
    return !isBefore(other) && !other.isBefore(this);
  }

  public boolean isBefore(DateSpan other) {
    return to.isBefore(other.from);
  }

  /** From the start of its last day, month or year to the start of the other. */
  long daysUntil(DateSpan next) {
    return ChronoUnit.DAYS.between(to.plusDays(1).minus(1, unit), next.from);
  }

  boolean spansYears() {
    return from.getYear() != to.getYear();
  }
}
