package org.dmftools.engine;

import com.google.common.collect.Lists;
<<<<<<< HEAD
=======
import org.dmftools.parallel.DaemonThreads;
>>>>>>> 59cb4f86c5c5a1363822ce6b840b309d66b75cb5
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
<<<<<<< HEAD
      Executors.newCachedThreadPool(DaemonThreads.named("dmf-read-ahead"));
=======
      Executors.newCachedThreadPool(
          DaemonThreads.named("dmf-read-ahead"));
>>>>>>> 59cb4f86c5c5a1363822ce6b840b309d66b75cb5

  private ReadAhead() {}

  /** The work is memoized; what fails here fails again for the thread that needs it. */
  static void start(DmfDocument document, List<? extends Supplier<?>> work) {
    if (document.text().length() >= LONG_TEXT) {
      var unused = THREADS.submit(() -> Lists.reverse(work).forEach(Supplier::get));
    }
  }
}
