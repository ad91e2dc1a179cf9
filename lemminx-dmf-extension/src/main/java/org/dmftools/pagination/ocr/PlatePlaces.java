package org.dmftools.pagination.ocr;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Chooses which sides between two read numbers stand outside the count. */
final class PlatePlaces {
  /** Plates come together, and between leaves. */
  private static final double NEW_GROUP = 1;

  private static final double WITHIN_A_LEAF = 1.5;

  /** Beyond this, nothing is known of the stretch, and the uncounted sides simply come first. */
  private static final long MOST_STATES = 250_000;

  private record Choice(@Nullable Choice before, boolean uncounted, double cost) {}

  private PlatePlaces() {}

  /** For each side between the two, whether it is uncounted. */
  static boolean[] between(NumberEvidence evidence, ReadNumber earlier, ReadNumber later) {
    int sides = earlier.sidesUpTo(later);
    int surplus = sides - earlier.placesUpTo(later);
    boolean[] uncounted = new boolean[sides];
    if ((long) sides * surplus > MOST_STATES) {
      Arrays.fill(uncounted, 0, surplus, true);
      return uncounted;
    }
    // A state is twice the number of sides left out so far, plus 1 if the last one was.
    Map<Integer, Choice> states = Map.of(0, new Choice(null, false, 0));
    for (int i = 0; i < sides; i++) {
      int side = earlier.side() + 1 + i;
      Map<Integer, Choice> next = new TreeMap<>(Comparator.reverseOrder());
      for (Map.Entry<Integer, Choice> state : states.entrySet()) {
        int out = state.getKey() / 2;
        Choice before = state.getValue();
        Folio last = earlier.folio().plus(i - out);
        if (i - out < sides - surplus) {
          next.merge(
              2 * out,
              new Choice(before, false, before.cost() - evidence.weight(side, last.plus(1))),
              PlatePlaces::cheaper);
        }
        if (out < surplus) {
          BookSide plate = evidence.sides.get(side);
          double opening =
              before.uncounted() || plate.repeatsEarlierScan() || plate.spare()
                  ? 0
                  : NEW_GROUP + (last.endsLeaf() ? 0 : WITHIN_A_LEAF);
          double numbered =
              evidence.inPlace(side).isPresent() && !plate.repeatsEarlierScan() ? 1 : 0;
          next.merge(
              2 * out + 3,
              new Choice(
                  before, true, before.cost() + opening + numbered + TurnCosts.ofUncounted(plate)),
              PlatePlaces::cheaper);
        }
      }
      states = next;
    }
    Choice choice = Collections.min(states.values(), Comparator.comparingDouble(Choice::cost));
    for (int i = sides - 1; i >= 0; i--) {
      uncounted[i] = choice.uncounted();
      choice = Objects.requireNonNull(choice.before());
    }
    return uncounted;
  }

  private static Choice cheaper(Choice one, Choice other) {
    return other.cost() < one.cost() ? other : one;
  }
}
