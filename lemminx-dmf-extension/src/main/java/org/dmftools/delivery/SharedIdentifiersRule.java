package org.dmftools.delivery;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Draft;
import org.dmftools.rule.cpk.CpkIdentifierShared;
import org.dmftools.analysis.Analysis;

/** Applies {@link CpkIdentifierShared} to the books of one run. */
public final class SharedIdentifiersRule implements DeliveryRule {
  /** Sorted, so that messages do not depend on which thread came first. */
  private final Map<Path, CpkIdentifierShared.Summary> books = new ConcurrentSkipListMap<>();

  @Override
  public void note(Analysis mainMets) {
    Path file = mainMets.document().path();
    if (file != null) {
      CpkIdentifierShared.summarise(file, mainMets).ifPresent(book -> books.put(file, book));
    }
  }

  @Override
  public Map<Path, List<Draft>> findings() {
    return CpkIdentifierShared.check(List.copyOf(books.values()));
  }
}
