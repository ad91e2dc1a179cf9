package org.dmftools.check;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dmftools.document.ModsRecord;

/** The facts that outlive an edit which keeps the outline. They hold no element and no offset. */
public final class LastingFacts {
  /** The records that have passed a test, and those that it has to be put to again. */
  private record Sifted(BitSet passed, BitSet edited) {}

  private record Kept(Set<Input> inputs, Object fact) {}

  private final Map<Class<?>, Kept> kept = new ConcurrentHashMap<>();
  private final Map<Class<?>, Sifted> sifted = new ConcurrentHashMap<>();

  /** What still holds after an edit. */
  public LastingFacts after(EditReach reach) {
    LastingFacts later = new LastingFacts();
    kept.forEach(
        (type, known) -> {
          if (!reach.touches(known.inputs())) {
            later.kept.put(type, known);
          }
        });
    sifted.forEach(
        (owner, known) -> {
          BitSet edited = reach.records();
          edited.or(known.edited());
          later.sifted.put(owner, new Sifted(known.passed(), edited));
        });
    return later;
  }

  <T> T get(Class<T> type, Set<Input> inputs, Supplier<T> derive) {
    Kept known = kept.get(type);
    if (known == null) {
      known = new Kept(inputs, derive.get());
      kept.put(type, known);
    }
    return type.cast(known.fact());
  }

  List<ModsRecord> sift(Class<?> owner, List<ModsRecord> records, Predicate<ModsRecord> test) {
    Sifted known = sifted.get(owner);
    BitSet passed = known == null ? new BitSet() : (BitSet) known.passed().clone();
    IntStream open = known == null ? IntStream.range(0, records.size()) : known.edited().stream();
    open.forEach(index -> passed.set(index, test.test(records.get(index))));
    sifted.put(owner, new Sifted(passed, new BitSet()));
    return passed.stream().mapToObj(records::get).toList();
  }
}
