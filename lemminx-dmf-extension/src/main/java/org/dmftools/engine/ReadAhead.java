package org.dmftools.engine;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.dmftools.check.Facts;
import org.dmftools.document.DmfDocument;
import org.dmftools.parallel.DaemonThreads;
import org.dmftools.rule.schema.Violations;

/**
 * Has a second core do a long document's syntax and grammars while the first runs the other checks.
 */
final class ReadAhead {
  private static final int LONG_TEXT = 500_000;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(DaemonThreads.named("dmf-read-ahead"));

  private ReadAhead() {}

  static void start(Facts facts) {
    DmfDocument document = facts.analysis().document();
    if (document.text().length() < LONG_TEXT) {
      return;
    }
    // Both results are memoized; what fails here fails again for the check that needs it.
    var unused =
        THREADS.submit(
            () -> document.tree().syntaxFault().isEmpty() && Violations.of(facts).all().isEmpty());
    document.ids().references();
  }
}
