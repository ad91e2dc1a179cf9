package org.dmftools.serial;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the numbers that a volume lacks between those that it has, and what explains them. */
final class Gaps {
  /** A wider gap is taken as a whole, and not number by number. */
  private static final int WIDEST = 1_000;

  private record Hole(Issue before, Issue after, List<Integer> numbers, double pace) {}

  private final List<Issue> volume;
  private final Customs customs;

  /** Editions that share their numbers lack the same ones. */
  private final Set<List<Integer>> told = new HashSet<>();

  Gaps(List<Issue> volume, Customs customs) {
    this.volume = volume;
    this.customs = customs;
  }

  List<Oddity.Gap> in(List<Count> counts) {
    Set<Integer> taken =
        counts.stream().flatMap(count -> count.taken().stream()).collect(Collectors.toSet());
    List<Issue> all =
        counts.stream().flatMap(count -> count.fitting().stream()).sorted(Issue.BY_NUMBER).toList();
    List<Issue> dated = all.stream().filter(issue -> issue.period() != null).toList();
    boolean oneCount =
        IntStream.range(1, dated.size()).allMatch(i -> follows(dated.get(i - 1), dated.get(i)))
            && (counts.size() == 1 || !isSideBySide(dated));
    return oneCount
        ? along(all, taken, counts.size() == 1 ? counts.get(0).pace() : 0)
        : counts.stream()
            .flatMap(count -> along(count.fitting(), count.taken(), count.pace()).stream())
            .toList();
  }

  private static boolean follows(Issue before, Issue issue) {
    return !issue.isDatedBefore(before)
        && !(issue.repeats(before) && issue.edition().equals(before.edition()));
  }

  /** Whether distant numbers of two editions have one date, so that each counts by itself. */
  private static boolean isSideBySide(List<Issue> byNumber) {
    return IntStream.range(1, byNumber.size())
        .anyMatch(
            i ->
                byNumber.get(i).first() > byNumber.get(i - 1).last() + 2
                    && !byNumber.get(i).edition().equals(byNumber.get(i - 1).edition())
                    && Count.days(byNumber.get(i - 1), byNumber.get(i)) <= 1);
  }

  /** Where the count runs on from the volume before, the gap may lie between the two. */
  List<Oddity.Gap> across(Count earlier, Count later) {
    Issue before = earlier.fitting().get(earlier.fitting().size() - 1);
    Issue after = later.fitting().get(0);
    double pace = Math.max(earlier.pace(), later.pace());
    int step = after.first() - before.last();
    boolean runsOn =
        step > 1
            && before.isDatedBefore(after)
            && Count.days(before, after) <= pace * (step + Count.SLACK)
            && Count.days(before, after) >= pace * (step - Count.SLACK)
            && !IssueNumber.isYear(after.first())
            && step <= earlier.fitting().size() + later.fitting().size();
    return runsOn
        ? along(List.of(before, after), Sets.union(earlier.taken(), later.taken()), pace)
        : List.of();
  }

  private List<Oddity.Gap> along(List<Issue> byNumber, Set<Integer> taken, double pace) {
    List<Hole> holes = new ArrayList<>();
    Issue before = null;
    for (Issue issue : byNumber) {
      if (before != null && issue.first() > before.last() + 1) {
        List<Integer> absent = absentBetween(before, issue, taken);
        if (!absent.isEmpty()) {
          holes.add(new Hole(before, issue, absent, pace));
        }
      }
      before = before == null || issue.last() >= before.last() ? issue : before;
    }
    int absent =
        holes.stream().filter(hole -> !isJump(hole)).mapToInt(hole -> hole.numbers().size()).sum();
    boolean selection = absent > byNumber.size() && (holes.size() > 1 || byNumber.size() == 2);
    return holes.stream().flatMap(hole -> judge(hole, selection)).toList();
  }

  private List<Integer> absentBetween(Issue before, Issue after, Set<Integer> taken) {
    List<Integer> all = ContiguousSet.closedOpen(before.last() + 1, after.first()).asList();
    if (all.size() > WIDEST) {
      return all;
    }
    List<Issue> between =
        volume.stream()
            .filter(issue -> !issue.isDatedBefore(before) && !after.isDatedBefore(issue))
            .toList();
    List<Integer> absent =
        all.stream()
            .filter(number -> !taken.contains(number))
            .filter(
                number ->
                    between.stream()
                        .noneMatch(issue -> issue.count() != null && issue.count().covers(number)))
            .toList();
    // An ordinary issue that states no number may well be the absent one.
    long unnumbered =
        between.stream().filter(issue -> issue.count() == null && !issue.extra()).count();
    return unnumbered >= absent.size() ? List.of() : absent;
  }

  private static boolean isJump(Hole hole) {
    return hole.pace() > 0
        && hole.before().isDatedBefore(hole.after())
        && Count.periodOf(hole.after()).unit() != ChronoUnit.YEARS
        && Count.days(hole.before(), hole.after()) < hole.pace() * Count.SLACK;
  }

  private Stream<Oddity.Gap> judge(Hole hole, boolean selection) {
    int year = hole.after().period() == null ? 0 : hole.after().period().from().getYear();
    if (!told.add(List.of(year, hole.numbers().get(0)))) {
      return Stream.empty();
    }
    Set<String> near = notesBeside(hole.before(), hole.after());
    Set<String> far = notesFurther();
    Shared record = hole.after().volume();
    IntPredicate noted =
        number ->
            near.stream().anyMatch(note -> customs.explains(note, number))
                || far.stream()
                    .anyMatch(
                        note ->
                            customs.names(note, number, record == null ? null : record.period()));
    // A note on a jump names the numbers that are printed, and not those between them.
    boolean whole =
        (isJump(hole)
                && (customs.excuses(hole.after().notes())
                    || customs.excuses(hole.before().notes())))
            || (hole.numbers().size() > WIDEST && noted.test(hole.numbers().get(0)));
    Map<Boolean, List<Integer>> numbers =
        hole.numbers().stream()
            .collect(
                Collectors.partitioningBy(
                    number -> whole || (hole.numbers().size() <= WIDEST && noted.test(number))));
    Oddity.Cause cause =
        isJump(hole)
            ? Oddity.Cause.JUMP
            : selection ? Oddity.Cause.SELECTION : Oddity.Cause.UNKNOWN;
    return numbers.entrySet().stream()
        .filter(part -> !part.getValue().isEmpty())
        .sorted(Comparator.comparing(part -> part.getValue().get(0)))
        .map(
            part ->
                new Oddity.Gap(
                    hole.after(),
                    hole.before(),
                    inRanges(part.getValue()),
                    part.getKey() ? Oddity.Cause.NOTED : cause));
  }

  /** A gap that only the dates show, unless another issue of the volume stands in it. */
  Optional<Oddity.Gap> between(Issue before, Issue after) {
    if (volume.stream()
        .anyMatch(
            issue ->
                (before.isDatedBefore(issue) && issue.isDatedBefore(after))
                    || (issue.period() == null && !issue.extra()))) {
      return Optional.empty();
    }
    boolean noted = notesBeside(before, after).stream().anyMatch(customs::tellsOfGap);
    return Optional.of(
        new Oddity.Gap(after, before, "", noted ? Oddity.Cause.NOTED : Oddity.Cause.UNKNOWN));
  }

  private Set<String> notesBeside(Issue before, Issue after) {
    return Stream.concat(
            Stream.of(before.notes(), after.notes()),
            Stream.concat(volume.stream(), Stream.of(before))
                .flatMap(issue -> Stream.ofNullable(issue.volume()))
                .map(Shared::notes))
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  private Set<String> notesFurther() {
    return volume.stream()
        .flatMap(
            issue ->
                Stream.concat(
                    issue.notes().stream(),
                    Stream.ofNullable(issue.title()).flatMap(title -> title.notes().stream())))
        .collect(Collectors.toSet());
  }

  private static String inRanges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= numbers.size(); i++) {
      if (i == numbers.size() || numbers.get(i) != numbers.get(i - 1) + 1) {
        ranges.add(numbers.get(start) + (start == i - 1 ? "" : "–" + numbers.get(i - 1)));
        start = i;
      }
    }
    return String.join(", ", ranges);
  }
}
