package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.pagination.Position.Move;

/**
 * Page labels by PPM 1.1. A run is the labels of one volume in reading order, with "" for a page
 * that has none. Every method takes time linear in the length of the run.
 */
public final class Pagination {
  private Pagination() {}

  /** The problems of a run, in page order. A wrong label does not put those after it in doubt. */
  public static List<LabelProblem> judge(List<String> labels, PaginationPolicy policy) {
    return new Judge(labels, policy).problems();
  }

  /**
   * What the label at an index says, right or wrong; empty if it is unreadable. The run decides
   * whether {@code [1v]} is a verso or a letter, and whether {@code [1a]} is before or after page
   * 1.
   */
  public static Optional<Label> describe(List<String> labels, int index) {
    Run run = new Run(labels);
    List<Step> steps = SequenceReader.read(run, PaginationPolicy.DEFAULT);
    Step step = steps.get(index);
    Label label = step.verdict() == Step.Verdict.KEPT ? step.label() : run.likeliest(index);
    if (label == null) {
      return Optional.empty();
    }
    Position position = index == 0 ? Position.START : steps.get(index - 1).to();
    List<NamedPage> pages = new ArrayList<>();
    for (NamedPage page : label.pages()) {
      Move move = position.over(page);
      position = move == null ? position : move.to();
      pages.add(
          page.lettered() && position.leading() ? page.as(NamedPage.Role.LETTERED_BEFORE) : page);
    }
    return Optional.of(new Label(pages));
  }

  /** Plausible labels for the page after these, best first. */
  public static List<String> next(List<String> before) {
    return Series.next(before);
  }

  /**
   * Labels for {@code count} scans, in the scheme that the first one shows: {@code 7}, {@code [7]},
   * {@code VII}, {@code [7a]}, {@code 7r}, or {@code 7,8} for spreads and columns.
   *
   * @throws RenumberException if the label starts no scheme or the scheme runs out
   */
  public static List<String> renumber(String firstLabel, int count) {
    return Series.from(firstLabel, count);
  }

  /**
   * The run with every empty or bracketed label derived anew from the printed numbers. All other
   * labels stay as they are written, even wrong ones.
   */
  public static List<String> numberUnprinted(List<String> labels) {
    return UnprintedPages.number(labels);
  }
}
