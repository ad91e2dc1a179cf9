package org.dmftools.engine;

import java.util.List;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Forecast;
import org.dmftools.check.Finding;

/**
 * The findings in one document as the settings rank them, and what those settings took away.
 *
 * @param validator the forecast for the whole document, hidden findings included
 */
public record Verdict(List<Finding> findings, Muted muted, Forecast validator) {
  /** Whether there is nothing to report, not even that the settings hid something. */
  public boolean isEmpty() {
    return findings.isEmpty() && muted.hidden().isEmpty() && validator != Forecast.REJECTS;
  }

  static Verdict of(
      Analysis analysis, Function<Analysis, List<Finding>> ranking, Forecast validator) {
    List<Finding> shown = ranking.apply(analysis);
    return new Verdict(
        shown,
        analysis.settings().mutes()
            ? Muted.between(ranking.apply(analysis.unmuted()), shown)
            : Muted.NOTHING,
        validator);
  }
}
