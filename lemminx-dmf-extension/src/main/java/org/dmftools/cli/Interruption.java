package org.dmftools.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Language;
import org.dmftools.delivery.ProgressListener;

/** Turns Ctrl+C into a cancellation, and has the process wait until the work has cleaned up. */
final class Interruption implements ProgressListener {
  private static final int LONGEST_WAIT_SECONDS = 30;

  private final ProgressListener line;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean asked;

  private Interruption(ProgressListener line) {
    this.line = line;
  }

  /** Runs the work under a progress line. */
  static <T> T during(Terminal terminal, Language language, Function<ProgressListener, T> work) {
    ProgressLine line = ProgressLine.on(terminal, language);
    Interruption interruption = new Interruption(line);
    Thread hook = new Thread(interruption::ask, "dmf-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
    try (line) {
      return work.apply(interruption);
    } catch (CancellationException e) {
      terminal.complain(AssemblyText.interrupted(), language);
      terminal.flush();
      // The process ends as soon as the hook does, with the signal's exit code.
      interruption.ended.countDown();
      Uninterruptibles.sleepUninterruptibly(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
      throw e;
    } finally {
      interruption.ended.countDown();
    }
  }

  private void ask() {
    asked = true;
    var unused =
        Uninterruptibles.awaitUninterruptibly(ended, LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void advanced(Path folder, long doneBytes, long totalBytes) {
    line.advanced(folder, doneBytes, totalBytes);
  }

  @Override
  public void checkCancelled() {
    if (asked) {
      throw new CancellationException();
    }
  }
}
