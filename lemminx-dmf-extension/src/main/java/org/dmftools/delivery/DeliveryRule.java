package org.dmftools.delivery;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Draft;

/** A rule that compares the books of one run with each other. An instance serves one run. */
public interface DeliveryRule {
  /** Sees each main METS once, on any thread and in any order. It must not keep the document. */
  void note(Analysis mainMets);

  /** The findings, by the path of the main METS that they stand in. */
  Map<Path, List<Draft>> findings();
}
