package org.dmftools.serial;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Comparators;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.standard.Period;

/**
 * The days that the date of an issue or a volume stands for.
 *
 * @param unit how exactly it is stated: in days, months or years
 */
public record DateSpan(LocalDate from, LocalDate to, ChronoUnit unit) {
  private static final Pattern NOISE = Pattern.compile("[\\s\\u00a0\\[\\]?]");
  private static final Pattern SHORT_YEARS = Pattern.compile("(\\d{4})([-/])(\\d\\d)");
  private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
  private static final int CENTURY = 100;

  /**
   * Reads what {@link Period} does, and looser forms such as "10. 3. 1911", "1911/12" and ISO
   * dates.
   */
  public static Optional<DateSpan> parse(String written) {
    String text = inUsualForm(NOISE.matcher(written).replaceAll("").replace('–', '-'));
    int dots = CharMatcher.is('.').countIn(text.substring(text.indexOf('-') + 1));
    ChronoUnit unit = dots > 1 ? ChronoUnit.DAYS : dots > 0 ? ChronoUnit.MONTHS : ChronoUnit.YEARS;
    return Period.parse(text).map(period -> new DateSpan(period.first(), period.last(), unit));
  }

  private static String inUsualForm(String text) {
    Matcher years = SHORT_YEARS.matcher(text);
    if (!years.matches()) {
      return ISO.matcher(text)
          .replaceFirst("$3.$2.$1")
          .replaceFirst("(?<=\\d{4})[/,]", "-")
          .replaceFirst("^(\\d\\d?(?:\\.\\d\\d?)?)-", "$1.-");
    }
    int first = Integer.parseInt(years.group(1));
    int second = Integer.parseInt(years.group(3));
    int later = Math.floorMod(second - first, CENTURY);
    // "1911-12" is two years, but "1911-03" a month.
    return years.group(2).equals("-") && later != 1 && second <= 12
        ? second + "." + first
        : first + "-" + (first + later);
  }

  /** The shortest period that holds both. */
  DateSpan and(DateSpan other) {
    return new DateSpan(
        Comparators.min(from, other.from),
        Comparators.max(to, other.to),
        Comparators.max(unit, other.unit));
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
    List<String> all =
        List.of(
            String.format(Locale.ROOT, "%02d.", day.getDayOfMonth()),
            String.format(Locale.ROOT, "%02d.", day.getMonthValue()),
            Integer.toString(day.getYear()));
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
}
