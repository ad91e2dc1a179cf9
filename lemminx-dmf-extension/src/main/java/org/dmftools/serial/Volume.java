package org.dmftools.serial;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The issues of one volume in a delivery, and what is odd in their numbers and dates. */
public final class Volume {
  private final List<Issue> issues;
  private final Customs customs;
  private final List<Count> counts = new ArrayList<>();
  private final List<Oddity> oddities = new ArrayList<>();

  /** {@code byDate} are its issues; {@code previous} is the title's volume before it. */
  Volume(List<Issue> byDate, @Nullable Volume previous) {
    issues = byDate;
    customs = Customs.of(byDate.get(0).standard().family());
    Gaps gaps = new Gaps(byDate, customs);
    withoutTwins().stream()
        .filter(issue -> !issue.extra())
        .collect(Collectors.groupingBy(Issue::edition, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(edition -> judge(edition, gaps));
    oddities.addAll(gaps.in(counts));
    if (previous != null && previous.counts.size() == 1 && counts.size() == 1) {
      oddities.addAll(gaps.across(previous.counts.get(0), counts.get(0)));
    }
  }

  /** Leaves out second copies of a package, and extras that come twice. */
  private List<Issue> withoutTwins() {
    Map<String, Issue> seen = new HashMap<>();
    List<Issue> single = new ArrayList<>();
    for (Issue issue : issues) {
      Issue twin = seen.putIfAbsent(issue.identity(), issue);
      if (twin != null && !issue.uuid().isEmpty() && issue.uuid().equals(twin.uuid())) {
        oddities.add(new Oddity.Repeat(issue, Oddity.Repeated.PACKAGE, twin, OptionalInt.empty()));
      } else if (twin != null
          && !issue.number().isEmpty()
          && (issue.extra() || issue.count() == null)) {
        unlessNoted(new Oddity.Repeat(issue, Oddity.Repeated.NUMBER, twin, OptionalInt.empty()));
      } else {
        single.add(issue);
      }
    }
    return single;
  }

  private void judge(List<Issue> edition, Gaps gaps) {
    for (Count count : Count.of(edition.stream().filter(issue -> issue.count() != null).toList())) {
      counts.add(count);
      count.oddities().forEach(this::unlessNoted);
      new Dates(count.fitting(), customs).repeats().forEach(this::unlessNoted);
    }
    Dates unnumbered =
        new Dates(edition.stream().filter(issue -> issue.count() == null).toList(), customs);
    List<Oddity> repeats = unnumbered.repeats();
    repeats.forEach(this::unlessNoted);
    // Where numbers run on, a pause in the dates lacks nothing.
    if (edition.stream().allMatch(issue -> issue.count() == null)) {
      unnumbered.gaps().stream()
          .filter(pair -> repeats.stream().noneMatch(repeat -> pair.contains(repeat.issue())))
          .forEach(pair -> gaps.between(pair.get(0), pair.get(1)).ifPresent(oddities::add));
    }
  }

  private void unlessNoted(Oddity oddity) {
    Issue issue = oddity.issue();
    boolean noted =
        customs.excuses(issue.notes())
            || (oddity instanceof Oddity.Repeat repeat && customs.excuses(repeat.other().notes()))
            || (issue.volume() != null
                && issue.volume().notes().stream()
                    .anyMatch(note -> customs.names(note, issue.first(), null)));
    if (!noted) {
      oddities.add(oddity);
    }
  }

  /** In the order of their dates, or of their numbers where those say more. */
  public List<Issue> issues() {
    boolean byNumber =
        counts.size() == 1
            && issues.stream()
                .anyMatch(
                    issue -> issue.period() == null || issue.period().unit() != ChronoUnit.DAYS);
    if (!byNumber) {
      return issues;
    }
    return issues.stream()
        .sorted(Comparator.comparing(Issue::extra).thenComparing(Issue.BY_NUMBER))
        .toList();
  }

  /** The title's record, as most of the issues have it. */
  public Optional<Shared> title() {
    return usual(Issue::title);
  }

  /** The volume's record, as most of the issues have it. */
  public Optional<Shared> record() {
    return usual(Issue::volume);
  }

  private Optional<Shared> usual(Function<Issue, @Nullable Shared> level) {
    return Concord.commonest(Concord.copies(issues, level), copy -> copy.record().caption())
        .map(Concord.Copy::record);
  }

  /** All its gaps, also those that are no fault. */
  public List<Oddity.Gap> gaps() {
    return oddities.stream()
        .filter(Oddity.Gap.class::isInstance)
        .map(Oddity.Gap.class::cast)
        .toList();
  }

  Stream<Oddity> faults() {
    return oddities.stream().filter(oddity -> !(oddity instanceof Oddity.Gap gap) || gap.isFault());
  }
}
