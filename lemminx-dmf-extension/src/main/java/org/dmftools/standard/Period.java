package org.dmftools.standard;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The days that a date of a serial covers, such as {@code 1998} or {@code 31.01.-01.02.1998}. */
public record Period(LocalDate first, LocalDate last) {
  /** What is wrong with a date. */
  public enum Fault {
    FORM,
    IMPOSSIBLE,
    BACKWARDS
  }

  private static final String END = "(?:(?:(\\d\\d?)\\.)?(\\d\\d?)\\.)?(\\d{4})";

  /** The start of a range may leave out what it shares with the end. */
  private static final Pattern SYNTAX =
      Pattern.compile("(?:((?:\\d\\d?\\.){0,2})(\\d{4})?-)?" + END);

  /** Empty for a date with any {@link #faultOf fault}. */
  public static Optional<Period> parse(String written) {
    try {
      return read(written).filter(period -> !period.isBackwards());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  public static Optional<Fault> faultOf(String written) {
    try {
      Period period = read(written).orElse(null);
      return period == null
          ? Optional.of(Fault.FORM)
          : period.isBackwards() ? Optional.of(Fault.BACKWARDS) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.of(Fault.IMPOSSIBLE);
    }
  }

  private boolean isBackwards() {
    return first.isAfter(last);
  }

  private static Optional<Period> read(String written) {
    Matcher date = SYNTAX.matcher(written);
    if (!date.matches()) {
      return Optional.empty();
    }
    List<String> end =
        Stream.of(date.group(3), date.group(4), date.group(5)).filter(Objects::nonNull).toList();
    if (date.group(1) == null) {
      return Optional.of(of(end));
    }
    List<String> start =
        new ArrayList<>(Splitter.on('.').omitEmptyStrings().splitToList(date.group(1)));
    boolean ownYear = date.group(2) != null;
    if (ownYear) {
      start.add(date.group(2));
    }
    if (ownYear ? start.size() != end.size() : start.isEmpty() || start.size() >= end.size()) {
      return Optional.empty();
    }
    start.addAll(end.subList(start.size(), end.size()));
    return Optional.of(new Period(of(start).first, of(end).last));
  }

  /** The parts are a year, perhaps after a month, perhaps after a day. */
  private static Period of(List<String> parts) {
    List<Integer> fromYear = Lists.reverse(parts.stream().map(Integer::valueOf).toList());
    Year year = Year.of(fromYear.get(0));
    if (parts.size() == 1) {
      return new Period(year.atDay(1), year.atDay(year.length()));
    }
    YearMonth month = year.atMonth(fromYear.get(1));
    return parts.size() == 2
        ? new Period(month.atDay(1), month.atEndOfMonth())
        : new Period(month.atDay(fromYear.get(2)), month.atDay(fromYear.get(2)));
  }
}
