package org.dmftools.check;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.ModsRecord;

/** What several checks work out from one analysis, kept so that it is worked out once. */
public final class Facts {
  private final Analysis analysis;
  private final Runnable checkCancelled;
  private final Map<Class<?>, Supplier<?>> known = new ConcurrentHashMap<>();

  private final LastingFacts lasting;

  public Facts(Analysis analysis, Runnable checkCancelled) {
    this(analysis, checkCancelled, new LastingFacts());
  }

  public Facts(Analysis analysis, Runnable checkCancelled, LastingFacts lasting) {
    this.lasting = lasting;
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

  /** A fact that lasts until an edit touches its inputs. It holds no element and no offset. */
  public <T> T lasting(Class<T> type, Set<Input> inputs, Function<Facts, T> derive) {
    return lasting.get(type, inputs, () -> get(type, derive));
  }

  /**
   * The records that pass a test which reads only its own record. After an edit only the edited
   * ones are tested, so a check that sums up faults across the records need not look at the rest.
   *
   * @param owner the class whose one test this is
   */
  public List<ModsRecord> recordsWhere(Class<?> owner, Predicate<ModsRecord> test) {
    return lasting.sift(
        owner,
        analysis.document().records(),
        record -> {
          checkCancelled();
          return test.test(record);
        });
  }
}
