package org.dmftools.check;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.dmftools.document.DmfDocument;

/**
 * Has a second core do a long document's syntax and grammars while the first runs the other checks.
 */
final class ReadAhead {
  private static final int LONG_TEXT = 500_000;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("dmf-read-ahead-%d").build());

  private ReadAhead() {}

  static void start(CheckContext context) {
    DmfDocument document = context.document();
    if (document.text().length() < LONG_TEXT) {
      return;
    }
    // Both results are memoized; what fails here fails again for the check that needs it.
    var unused =
        THREADS.submit(
            () -> document.tree().syntaxFault().isEmpty() && context.violations().isEmpty());
    document.ids().references();
  }
}
