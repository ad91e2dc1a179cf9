package org.dmftools.delivery;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Draft;
import org.dmftools.check.cpk.SharedIdentifiers;

/** Applies {@link SharedIdentifiers} to the books of one run. */
public final class SharedIdentifiersRule implements DeliveryRule {
  /** Sorted, so that messages do not depend on which thread came first. */
  private final Map<Path, SharedIdentifiers.Summary> books = new ConcurrentSkipListMap<>();

  @Override
  public void note(Analysis mainMets) {
    Path file = mainMets.document().path();
    if (file != null) {
      SharedIdentifiers.summarise(file, mainMets).ifPresent(book -> books.put(file, book));
    }
  }

  @Override
  public Map<Path, List<Draft>> findings() {
    return SharedIdentifiers.check(List.copyOf(books.values()));
  }
}
