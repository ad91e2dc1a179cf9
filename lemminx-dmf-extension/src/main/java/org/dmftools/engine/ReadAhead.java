package org.dmftools.engine;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.dmftools.document.DmfDocument;
import org.dmftools.parallel.DaemonThreads;

/** Has a second core run the checks of a long document from the last one, to meet the first. */
final class ReadAhead {
  private static final int LONG_TEXT = 500_000;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(DaemonThreads.named("dmf-read-ahead"));

  private ReadAhead() {}

  /** The work is memoized; what fails here fails again for the thread that needs it. */
  static void start(DmfDocument document, List<? extends Supplier<?>> work) {
    if (document.text().length() >= LONG_TEXT) {
      var unused = THREADS.submit(() -> Lists.reverse(work).stream().map(Supplier::get).toList());
    }
  }
}
