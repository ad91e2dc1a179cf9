package org.dmftools.engine;

import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Check;
import org.dmftools.check.Draft;
import org.dmftools.check.LastingFacts;

/**
 * One pass of the checks over one version of a document.
 *
 * @param drafts the findings that stand, before the settings rank them
 */
record Pass(
    Analysis analysis, List<Draft> drafts, Map<Check, CheckRun> runs, LastingFacts lasting) {
  boolean isOfWholeXml() {
    return analysis.document().tree().syntaxFault().isEmpty();
  }
}
