package org.dmftools.engine;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Draft;
import org.dmftools.check.Finding;

/** The findings in one document as the settings rank them, and what those settings took away. */
public record Verdict(List<Finding> findings, Muted muted) {
  /** The verdict on findings that no check of the engine made. */
  public static Verdict of(List<Draft> drafts, Analysis analysis) {
    return of(
        analysis,
        under ->
            drafts.stream()
                .flatMap(draft -> draft.finish(under.profile(), under.settings()).stream())
                .sorted(Comparator.comparingInt(finding -> finding.span().start()))
                .toList());
  }

  static Verdict of(Analysis analysis, Function<Analysis, List<Finding>> ranking) {
    List<Finding> shown = ranking.apply(analysis);
    return new Verdict(
        shown,
        analysis.settings().mutes()
            ? Muted.between(ranking.apply(analysis.unmuted()), shown)
            : Muted.NOTHING);
  }
}
