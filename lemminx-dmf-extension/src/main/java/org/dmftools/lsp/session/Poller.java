package org.dmftools.lsp.session;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Looks at the disk again and again on a thread of its own. Polling works in every editor and on
 * network drives, and unlike a watch it does not lock folders on Windows.
 */
final class Poller {
  private static final long SHORTEST_PAUSE_MILLIS = 1000;

  /** The pause grows with the time that looking takes, so that it stays a small part of a core. */
  private static final long PAUSE_PER_WORK = 30;

  private final ScheduledExecutorService timer;

  Poller(String threadName) {
    timer =
        Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat(threadName).build());
  }

  /** Repeats {@code look}, which gives the work that its findings call for. */
  void start(Supplier<Runnable> look) {
    pollAfter(SHORTEST_PAUSE_MILLIS, look);
  }

  /** Runs a job between two looks. */
  void execute(Runnable job) {
    if (!timer.isShutdown()) {
      timer.execute(job);
    }
  }

  void stop() {
    timer.shutdownNow();
  }

  private void pollAfter(long millis, Supplier<Runnable> look) {
    var unused = timer.schedule(() -> poll(look), millis, TimeUnit.MILLISECONDS);
  }

  private void poll(Supplier<Runnable> look) {
    long start = System.nanoTime();
    long lookingMillis = 0;
    try {
      Runnable work = look.get();
      lookingMillis = Duration.ofNanos(System.nanoTime() - start).toMillis();
      work.run();
    } finally {
      pollAfter(Math.max(SHORTEST_PAUSE_MILLIS, PAUSE_PER_WORK * lookingMillis), look);
    }
  }
}
