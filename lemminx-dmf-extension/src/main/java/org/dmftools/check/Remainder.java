package org.dmftools.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes on several parts at once, which must leave out the parts that have a finding already. */
public final class Remainder extends Note<Remainder> {
  private record Answer(BitSet left, List<Note<?>> notes) {}

  private final List<Prior> findingsOnParts;
  private final Function<BitSet, List<Note<?>>> notesOn;
  private volatile @Nullable Answer latest;

  /** {@code notesOn} is given the positions of the parts that are left. */
  Remainder(List<Prior> findingsOnParts, Function<BitSet, List<Note<?>>> notesOn) {
    this.findingsOnParts = findingsOnParts;
    this.notesOn = notesOn;
  }

  List<Note<?>> notes(Predicate<Prior> exists) {
    BitSet left = new BitSet();
    for (int i = 0; i < findingsOnParts.size(); i++) {
      left.set(i, !exists.test(findingsOnParts.get(i)));
    }
    return left.isEmpty() ? List.of() : notesOn(left);
  }

  private List<Note<?>> notesOn(BitSet left) {
    Answer answer = latest;
    if (answer == null || !answer.left().equals(left)) {
      answer = new Answer(left, notesOn.apply(left));
      latest = answer;
    }
    return answer.notes();
  }

  @Override
  Remainder bodyCarriedBy(Carrier carrier, Supplier<Note<?>> fresh) {
    Function<BitSet, List<Note<?>>> anew = left -> ((Remainder) fresh.get()).notesOn(left);
    Runnable onOutdated = carrier.onOutdated();
    Remainder carried =
        new Remainder(
            carrier.priors(findingsOnParts),
            left -> {
              onOutdated.run();
              return anew.apply(left);
            });
    Answer answer = latest;
    if (answer != null) {
      BitSet left = answer.left();
      carried.latest = new Answer(left, carrier.notes(answer.notes(), () -> anew.apply(left)));
    }
    return carried;
  }

  @Override
  Remainder self() {
    return this;
  }
}
