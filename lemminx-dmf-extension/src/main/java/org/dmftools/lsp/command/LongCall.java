package org.dmftools.lsp.command;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the common pool replace a thread while a command holds it. LemMinX answers every request
 * there, so a few long commands would leave the server as silent as a hung one.
 */
final class LongCall implements ForkJoinPool.ManagedBlocker {
  private final Supplier<@Nullable Object> work;
  private @Nullable Object result;

  private LongCall(Supplier<@Nullable Object> work) {
    this.work = work;
  }

  static @Nullable Object run(Supplier<@Nullable Object> work) throws InterruptedException {
    LongCall call = new LongCall(work);
    ForkJoinPool.managedBlock(call);
    return call.result;
  }

  @Override
  public boolean block() {
    result = work.get();
    return true;
  }

  @Override
  public boolean isReleasable() {
    return false;
  }
}
