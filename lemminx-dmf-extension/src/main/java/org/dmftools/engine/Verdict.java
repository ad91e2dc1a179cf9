package org.dmftools.engine;

import java.util.List;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Finding;

/** The findings in one document as the settings rank them, and what those settings took away. */
public record Verdict(List<Finding> findings, Muted muted) {
  /** Whether there is nothing to report, not even that the settings hid something. */
  public boolean isEmpty() {
    return findings.isEmpty() && muted.hidden().isEmpty();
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
