package org.dmftools.check;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;

/** What several checks work out from one analysis, kept so that it is worked out once. */
public final class Facts {
  private final Analysis analysis;
  private final Runnable checkCancelled;
  private final Map<Class<?>, Supplier<?>> known = new ConcurrentHashMap<>();

  public Facts(Analysis analysis, Runnable checkCancelled) {
    this.analysis = analysis;
    this.checkCancelled = checkCancelled;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** Throws {@code CancellationException} when the result is no longer wanted. */
  public void checkCancelled() {
    checkCancelled.run();
  }

  /** The one fact of a type. It must not change afterwards, or checks would depend on order. */
  public <T> T get(Class<T> type, Function<Facts, T> derive) {
    Supplier<?> fact =
        known.computeIfAbsent(type, unused -> Suppliers.memoize(() -> derive.apply(this)));
    return type.cast(fact.get());
  }
}
