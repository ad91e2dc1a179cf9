package org.dmftools.serial;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds repeats and gaps in the dates of one edition. */
final class Dates {
  /** Fewer steps show no rhythm. */
  private static final int FEWEST_STEPS = 3;

  /** Christmas may stop a daily for so many of its days. */
  private static final int LONGEST_HOLIDAY = 3;

  private static final double SKIPPED = 1.75;

  private final List<Issue> issues;
  private final long[] steps;
  private final long usual;
  private final Customs customs;

  /** {@code inOrder} are issues whose dates do not go back. */
  Dates(List<Issue> inOrder, Customs customs) {
    this.customs = customs;
    issues = inOrder.stream().filter(issue -> issue.period() != null).toList();
    steps =
        IntStream.range(1, issues.size())
            .mapToLong(i -> Count.days(issues.get(i - 1), issues.get(i)))
            .toArray();
    long[] rising = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
    usual = rising.length == 0 ? 0 : rising[(rising.length - 1) / 2];
  }

  /**
   * Issues of one day are a slip only where that is not the habit, and of one month in a monthly.
   */
  List<Oddity> repeats() {
    List<Integer> same = IntStream.range(0, steps.length).filter(this::repeatsAt).boxed().toList();
    if (same.size() > 1 && same.size() * 3 > steps.length) {
      return List.of();
    }
    List<Oddity> found = new ArrayList<>();
    for (int at : same) {
      Issue first = issues.get(at);
      Issue second = issues.get(at + 1);
      boolean roomBefore = isWide(at - 1);
      ChronoUnit unit = Count.periodOf(first).unit();
      if (unit == ChronoUnit.DAYS
          || (unit == ChronoUnit.MONTHS
              && (customs.isMonthly(first.title())
                  || (same.size() == 1
                      && steps.length >= FEWEST_STEPS
                      && usual <= 31
                      && (roomBefore || isWide(at + 1)))))) {
        boolean firstIsOdd = roomBefore && !isWide(at + 1);
        found.add(
            new Oddity.Repeat(
                firstIsOdd ? first : second,
                Oddity.Repeated.DATE,
                firstIsOdd ? second : first,
                OptionalInt.empty()));
      }
    }
    return found;
  }

  private boolean repeatsAt(int step) {
    Issue first = issues.get(step);
    Issue second = issues.get(step + 1);
    return Count.periodOf(first).equals(second.period())
        && first.name().equals(second.name())
        && ((first.count() == null || second.count() == null)
            ? first.number().equals(second.number())
            : first.last() < second.first());
  }

  private boolean isWide(int step) {
    return step >= 0 && step < steps.length && usual > 0 && steps[step] > usual * Count.SLACK;
  }

  /** The pairs of issues between which a plain rhythm misses a beat. For issues without numbers. */
  List<List<Issue>> gaps() {
    long regular =
        Arrays.stream(steps).filter(step -> Math.abs(step - usual) <= 1 + usual / 10).count();
    if (steps.length < FEWEST_STEPS || regular * 3 < steps.length * 2L) {
      return List.of();
    }
    return IntStream.range(0, steps.length)
        .filter(this::missesABeat)
        .mapToObj(i -> issues.subList(i, i + 2))
        .toList();
  }

  private boolean missesABeat(int step) {
    if (usual == 0 || steps[step] < usual * SKIPPED) {
      return false;
    }
    LocalDate next = Count.periodOf(issues.get(step + 1)).from();
    LocalDate last = next.minusDays(steps[step]);
    if (usual < DayOfWeek.values().length - 1) {
      Set<DayOfWeek> days =
          issues.stream()
              .map(issue -> Count.periodOf(issue).from().getDayOfWeek())
              .collect(Collectors.toSet());
      return last.plusDays(1)
              .datesUntil(next)
              .filter(day -> days.contains(day.getDayOfWeek()))
              .count()
          > LONGEST_HOLIDAY;
    }
    long beats = Math.round((double) steps[step] / usual);
    // Months differ in length, so a monthly's beat is put a little into its month.
    int into = Count.periodOf(issues.get(step)).unit() == ChronoUnit.DAYS ? 0 : 14;
    return LongStream.range(1, beats)
        .anyMatch(beat -> !customs.isPause(last.plusDays(steps[step] * beat / beats + into)));
  }
}
