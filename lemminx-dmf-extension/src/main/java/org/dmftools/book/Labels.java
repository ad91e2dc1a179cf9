package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Page;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.pagination.Pagination;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.RenumberException;
import org.dmftools.rule.page.BookLabels;

/** Chooses labels by the PPM. A supplement with a numbering of its own is treated by itself. */
final class Labels {
  private final PaginationPolicy policy;
  private final int[] runOfPage;

  Labels(Book book) {
    policy = BookLabels.policyOf(book.analysis);
    runOfPage = new int[book.pages.size()];
    List<List<Page>> runs = BookLabels.runsOf(book.analysis, book.mets);
    for (int run = 0; run < runs.size(); run++) {
      for (Page page : runs.get(run)) {
        runOfPage[page.index()] = run;
      }
    }
  }

  static List<String> series(String firstLabel, int count) {
    try {
      return Pagination.renumber(firstLabel, count);
    } catch (RenumberException e) {
      throw e.reason() == RenumberException.Reason.NO_SCHEME
          ? new RefusalException(BookText.refusalNoScheme(firstLabel))
          : new RefusalException(BookText.refusalSchemeEnds(firstLabel, count));
    }
  }

  List<Slot> numberUnprinted(List<Slot> slots) {
    return relabel(slots, run -> Pagination.numberUnprinted(labelsOf(run)));
  }

  /** The places of the labels that the checker objects to, in order. */
  List<Integer> faults(List<Slot> slots) {
    return runs(slots).stream()
        .flatMap(
            places ->
                faultsIn(places.stream().map(place -> slots.get(place).label()).toList())
                    .map(problem -> places.get(problem.index())))
        .sorted()
        .toList();
  }

  /**
   * Labels the new pages, and mends the unprinted labels beside a change. Of the ways to do so, the
   * first with the fewest faults is taken, so a label that is still right stays.
   */
  List<Slot> settle(List<Slot> slots, Set<Page> besideChange) {
    return relabel(
        slots,
        run -> {
          List<String> derived = Pagination.numberUnprinted(labelsOf(run));
          return Stream.of(
                  mix(run, derived, run.stream().map(Labels::isBlankNew).toList()),
                  lettered(run, derived),
                  mix(run, derived, touchedGaps(run, besideChange)))
              .distinct()
              .min(Comparator.comparingLong(this::weight))
              .orElseThrow();
        });
  }

  private long weight(List<String> labels) {
    return faultsIn(labels).mapToLong(problem -> 1L + problem.following().size()).sum();
  }

  private Stream<LabelProblem> faultsIn(List<String> labels) {
    return Pagination.judge(labels, policy).stream()
        .filter(problem -> problem.kind().group() != LabelProblem.Group.ADVICE);
  }

  /** The new pages, which stand together, lettered after the page before them. */
  private static List<String> lettered(List<Slot> run, List<String> otherwise) {
    List<String> labels = new ArrayList<>(labelsOf(run));
    List<Integer> blank =
        IntStream.range(0, run.size()).filter(i -> isBlankNew(run.get(i))).boxed().toList();
    if (blank.isEmpty()) {
      return labels;
    }
    Optional<String> first =
        Pagination.next(labels.subList(0, blank.get(0))).stream()
            .filter(
                label ->
                    Pagination.describe(List.of(label), 0)
                        .filter(read -> read.first().lettered())
                        .isPresent())
            .findFirst();
    List<String> series = first.map(label -> series(label, blank.size())).orElse(List.of());
    for (int i = 0; i < blank.size(); i++) {
      labels.set(blank.get(i), series.isEmpty() ? otherwise.get(blank.get(i)) : series.get(i));
    }
    return labels;
  }

  /** Marks each stretch of unprinted pages that holds a new page or one beside the change. */
  private static List<Boolean> touchedGaps(List<Slot> run, Set<Page> besideChange) {
    List<Boolean> marks = new ArrayList<>();
    while (marks.size() < run.size()) {
      int end = marks.size();
      boolean touched = false;
      for (; end < run.size() && isUnprinted(run.get(end)); end++) {
        touched |= run.get(end).isNew() || besideChange.contains(run.get(end).page());
      }
      marks.addAll(Collections.nCopies(end - marks.size(), touched));
      marks.add(false);
    }
    return marks;
  }

  private static boolean isBlankNew(Slot slot) {
    return slot.isNew() && slot.label().isEmpty();
  }

  private static boolean isUnprinted(Slot slot) {
    return isBlankNew(slot) || (!slot.isNew() && slot.label().startsWith("["));
  }

  private static List<String> mix(List<Slot> run, List<String> derived, List<Boolean> take) {
    return IntStream.range(0, run.size())
        .mapToObj(i -> take.get(i) ? derived.get(i) : run.get(i).label())
        .toList();
  }

  private List<Slot> relabel(List<Slot> slots, Function<List<Slot>, List<String>> labelling) {
    List<Slot> result = new ArrayList<>(slots);
    for (List<Integer> places : runs(slots)) {
      List<String> labels = labelling.apply(places.stream().map(slots::get).toList());
      for (int i = 0; i < places.size(); i++) {
        result.set(places.get(i), slots.get(places.get(i)).labelled(labels.get(i)));
      }
    }
    return result;
  }

  private Collection<List<Integer>> runs(List<Slot> slots) {
    return IntStream.range(0, slots.size())
        .boxed()
        .collect(Collectors.groupingBy(place -> runOfPage[slots.get(place).page().index()]))
        .values();
  }

  private static List<String> labelsOf(List<Slot> slots) {
    return slots.stream().map(Slot::label).toList();
  }
}
