package org.dmftools.serial;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbered issues of one edition between two restarts, and those that do not fit among them.
 */
final class Count {
  /** How many misfits in a row the search can step over. */
  private static final int REACH = 60;

  private static final double WORST_STEP = 10;
  private static final double FOR_AN_ISSUE = 100;

  /** A step up to this many times the usual one is still a single step. */
  static final double SLACK = 1.5;

  private final List<Issue> issues;
  private final double pace;
  private final List<Issue> fitting = new ArrayList<>();
  private final List<Oddity> oddities = new ArrayList<>();
  private final Set<Integer> taken = new HashSet<>();

  private Count(List<Issue> byDate) {
    issues = byDate;
    List<Issue> dated = byDate.stream().filter(issue -> issue.period() != null).toList();
    pace = paceOf(dated);
    List<Issue> chain = longestChain(dated.stream().sorted(Issue.BY_NUMBER).toList());
    fitting.addAll(chain);
    Set<Issue> kept = new HashSet<>(chain);
    List<Issue> misfits = dated.stream().filter(issue -> !kept.contains(issue)).toList();
    for (Issue issue : byDate) {
      if (issue.period() == null) {
        fitting.stream()
            .filter(issue::repeats)
            .findFirst()
            .ifPresentOrElse(
                twin ->
                    oddities.add(
                        new Oddity.Repeat(
                            issue, Oddity.Repeated.NUMBER, twin, OptionalInt.empty())),
                () -> fitting.add(issue));
      }
    }
    fitting.sort(Issue.BY_NUMBER);
    // So many are no slips, but a way of numbering that we do not know.
    boolean orderly = misfits.size() <= Math.max(2, dated.size() / 3);
    misfits.forEach(misfit -> place(misfit, chain, orderly));
  }

  /** The counts of an edition's numbered issues, which are sorted by date. */
  static List<Count> of(List<Issue> edition) {
    List<Issue> dated = edition.stream().filter(issue -> issue.period() != null).toList();
    List<List<Issue>> parts = new ArrayList<>();
    parts.add(new ArrayList<>());
    for (int i = 0; i < dated.size(); i++) {
      if (i > 0 && restartsAt(dated, i)) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(dated.get(i));
    }
    for (Issue issue : edition.subList(dated.size(), edition.size())) {
      parts.stream()
          .filter(part -> part.stream().noneMatch(issue::repeats))
          .findFirst()
          .orElse(parts.get(0))
          .add(issue);
    }
    return parts.stream().filter(part -> !part.isEmpty()).map(Count::new).toList();
  }

  /** A volume of two years may count each by itself, and a new series may begin at any time. */
  private static boolean restartsAt(List<Issue> dated, int at) {
    Issue before = dated.get(at - 1);
    Issue issue = dated.get(at);
    Issue next = at + 1 < dated.size() ? dated.get(at + 1) : null;
    boolean newYear = periodOf(before).from().getYear() < periodOf(issue).from().getYear();
    if (issue.first() > before.first()
        || !before.isDatedBefore(issue)
        || (at > 1 && dated.get(at - 2).first() < issue.first())) {
      return false;
    }
    return newYear
        ? issue.first() <= 1
            || (issue.first() < before.first() && (next == null || next.first() <= before.first()))
        : at > 1
            && issue.first() <= 1
            && before.first() > 2
            && next != null
            && next.first() == issue.last() + 1;
  }

  static DateSpan periodOf(Issue dated) {
    return Objects.requireNonNull(dated.period());
  }

  /** The usual days from one number to the next; 0 if the dates do not tell. */
  private static double paceOf(List<Issue> dated) {
    double[] steps =
        IntStream.range(1, dated.size())
            .filter(i -> dated.get(i).first() > dated.get(i - 1).last())
            .mapToDouble(
                i ->
                    (double) days(dated.get(i - 1), dated.get(i))
                        / (dated.get(i).first() - dated.get(i - 1).last()))
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : Math.max(0, steps[steps.length / 2]);
  }

  static long days(Issue from, Issue to) {
    return periodOf(from).daysUntil(periodOf(to));
  }

  /** The most issues whose numbers and dates rise together; of several such, the most regular. */
  private List<Issue> longestChain(List<Issue> byNumber) {
    double[] score = new double[byNumber.size()];
    int[] previous = new int[byNumber.size()];
    int best = -1;
    for (int i = 0; i < byNumber.size(); i++) {
      previous[i] = -1;
      for (int j = Math.max(0, i - REACH); j < i; j++) {
        Issue before = byNumber.get(j);
        Issue issue = byNumber.get(i);
        if (!issue.repeats(before)
            && (issue.first() <= before.last() || !issue.isDatedBefore(before))) {
          double reached = score[j] + FOR_AN_ISSUE - irregularity(before, issue);
          if (reached > score[i]) {
            score[i] = reached;
            previous[i] = j;
          }
        }
      }
      best = best < 0 || score[i] > score[best] ? i : best;
    }
    List<Issue> chain = new ArrayList<>();
    for (int i = best; i >= 0; i = previous[i]) {
      chain.add(byNumber.get(i));
    }
    return Lists.reverse(chain);
  }

  private double irregularity(Issue before, Issue issue) {
    int step = issue.first() - before.last();
    double late = pace == 0 ? 0 : Math.abs(days(before, issue) / pace - step);
    return Math.min(WORST_STEP, Math.rint(late)) + (step > 1 ? 0.5 : 0);
  }

  /** A misfit takes the free number that its date points to, else its own, so it leaves no gap. */
  private void place(Issue misfit, List<Issue> chain, boolean orderly) {
    int after = (int) chain.stream().filter(issue -> !misfit.isDatedBefore(issue)).count();
    OptionalInt likely =
        after == 0 || after == chain.size() || !chain.get(after - 1).isDatedBefore(misfit)
            ? OptionalInt.empty()
            : IntStream.range(chain.get(after - 1).last() + 1, chain.get(after).first())
                .filter(
                    number ->
                        !taken.contains(number)
                            && issues.stream()
                                .noneMatch(
                                    issue -> issue.first() <= number && number <= issue.last()))
                .findFirst();
    likely.ifPresent(taken::add);
    IntStream.rangeClosed(misfit.first(), misfit.last()).forEach(taken::add);
    Optional<Issue> twin = fitting.stream().filter(misfit::repeats).findFirst();
    if (twin.isPresent()) {
      oddities.add(new Oddity.Repeat(misfit, Oddity.Repeated.NUMBER, twin.get(), likely));
    } else if (orderly) {
      Stream.concat(
              chain.stream()
                  .filter(issue -> issue.first() > misfit.last() && issue.isDatedBefore(misfit)),
              Lists.reverse(chain).stream()
                  .filter(issue -> issue.last() < misfit.first() && misfit.isDatedBefore(issue)))
          .findFirst()
          .ifPresent(other -> oddities.add(new Oddity.OutOfOrder(misfit, other, likely)));
    }
  }

  /** Those in order, by number. */
  List<Issue> fitting() {
    return fitting;
  }

  List<Oddity> oddities() {
    return oddities;
  }

  /** The numbers that the misfits stand for. */
  Set<Integer> taken() {
    return taken;
  }

  double pace() {
    return pace;
  }
}
