package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.pagination.Pagination;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.settings.Settings;
import org.dmftools.xml.XmlElement;

/** Judges the labels of a book, in which a supplement may have a numbering of its own. */
public final class BookLabels {
  /** So many labels on either side show whether a supplement counts along with the volume. */
  private static final int NEIGHBOURS = 4;

  private final List<Page> pages;
  private final Map<String, XmlElement> supplements;
  private final PaginationPolicy policy;

  BookLabels(Analysis analysis, Mets mets) {
    pages = mets.pages();
    supplements = Supplements.byPageId(mets);
    policy = policyOf(analysis);
  }

  /** The owner's choices, and the notes of the volume and its supplements. */
  public static PaginationPolicy policyOf(Analysis analysis) {
    Settings settings = analysis.settings();
    Set<PaginationPolicy.Choice> forbidden = EnumSet.allOf(PaginationPolicy.Choice.class);
    forbidden.removeIf(choice -> settings.paginationChoice(choice.setting()));
    List<String> notes =
        analysis.document().records().stream()
            .filter(record -> record.level().holdsPages())
            .flatMap(record -> record.mods().all("physicalDescription", "note").stream())
            .map(XmlElement::value)
            .toList();
    return new PaginationPolicy(
            Set.of(), forbidden, settings.paginationChoice(PaginationPolicy.BRACKET_ADVICE))
        .withNotes(notes);
  }

  /**
   * A problem with the pages it concerns.
   *
   * @param pages the page with the problem, then one for each of its following labels
   */
  record Fault(LabelProblem problem, List<Page> pages) {
    boolean isAdvice() {
      return problem.kind().group() == LabelProblem.Group.ADVICE;
    }
  }

  /** The faults by page index, if the pages had these labels. */
  Map<Integer, Fault> judge(List<String> labels) {
    Map<Integer, Fault> faults = new HashMap<>();
    for (List<Page> run : runs(labels)) {
      for (LabelProblem problem : problems(run, labels)) {
        List<Page> concerned =
            run.subList(problem.index(), problem.index() + 1 + problem.following().size());
        faults.put(concerned.get(0).index(), new Fault(problem, concerned));
      }
    }
    return faults;
  }

  /** The pages that are numbered together: the volume's, and those of a supplement apart. */
  public static List<List<Page>> runsOf(Analysis analysis, Mets mets) {
    return new BookLabels(analysis, mets).runs(mets.pages().stream().map(Page::label).toList());
  }

  private List<List<Page>> runs(List<String> labels) {
    List<Page> main = new ArrayList<>();
    List<List<Page>> runs = new ArrayList<>(List.of(main));
    int start = 0;
    while (start < pages.size()) {
      XmlElement supplement = supplements.get(pages.get(start).id());
      int end = start + 1;
      while (end < pages.size()
          && Objects.equals(supplements.get(pages.get(end).id()), supplement)) {
        end++;
      }
      List<Page> block = pages.subList(start, end);
      if (supplement != null && standsApart(main, block, end, labels)) {
        runs.add(block);
      } else {
        main.addAll(block);
      }
      start = end;
    }
    return runs;
  }

  /** Whether there are fewer problems with the block taken out of the volume's count. */
  private boolean standsApart(List<Page> main, List<Page> block, int end, List<String> labels) {
    List<Page> before = main.subList(Math.max(0, main.size() - NEIGHBOURS), main.size());
    List<Page> after =
        pages.subList(end, Math.min(pages.size(), end + NEIGHBOURS)).stream()
            .filter(page -> !supplements.containsKey(page.id()))
            .toList();
    List<Page> together = Stream.of(before, block, after).flatMap(List::stream).toList();
    List<Page> around = Stream.concat(before.stream(), after.stream()).toList();
    return problems(around, labels).size() + problems(block, labels).size()
        < problems(together, labels).size();
  }

  private List<LabelProblem> problems(List<Page> run, List<String> labels) {
    return Pagination.judge(run.stream().map(page -> labels.get(page.index())).toList(), policy);
  }
}
