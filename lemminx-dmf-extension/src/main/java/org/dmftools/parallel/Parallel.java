package org.dmftools.parallel;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads work over the cores. The caller works too, so nested loops cannot starve. Unlike a
 * parallel stream, a waiting thread takes up no other package, which bounds the memory.
 */
public final class Parallel {
  public static final int CORES = Runtime.getRuntime().availableProcessors();

  private static final Executor HELPERS =
      Executors.newFixedThreadPool(Math.max(1, CORES - 1), DaemonThreads.named("dmf-worker"));

  private Parallel() {}

  public static <T> void forEach(List<T> items, Consumer<T> action) {
    forEach(items, CORES, action);
  }

  /** Runs at most {@code width} at a time. The first failure skips the rest and is thrown. */
  public static <T> void forEach(List<T> items, int width, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch open = new CountDownLatch(items.size());
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                action.accept(items.get(i));
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              open.countDown();
            }
          }
        };
    // A helper that comes too late must not keep the finished work in memory while it is queued.
    AtomicReference<Runnable> offer = new AtomicReference<>(loop);
    for (int helper = 1; helper < Math.min(width, items.size()); helper++) {
      HELPERS.execute(() -> Objects.requireNonNull(offer.get()).run());
    }
    loop.run();
    offer.set(() -> {});
    Uninterruptibles.awaitUninterruptibly(open);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }
}
