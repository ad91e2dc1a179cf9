package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives every side its place in a series, or none, from the numbers that were read (PPM 1.1.4). */
final class PageCount {
  /** So many well-read numbers on each side of a break, within so many sides, make it clear. */
  private static final int WITNESSES = 3;

  private static final int CLOSE = 12;

  /** Null for a side outside the count. */
  final @Nullable Folio[] folios;

  /** The sides whose places could be shared out otherwise. */
  final BitSet unsure = new BitSet();

  final List<CountBreak> breaks = new ArrayList<>();
  final NumberEvidence evidence;
  final List<ReadNumber> numbers;
  final PrintHabits habits;

  /** The last page of the series that the present one interrupted. */
  private @Nullable Folio suspended;

  private int restarts;

  /** There must be at least one number. */
  PageCount(NumberEvidence evidence, List<ReadNumber> numbers) {
    this.evidence = evidence;
    this.numbers = numbers;
    habits = new PrintHabits(evidence, numbers);
    folios = new Folio[evidence.sides.size()];
    numbers.forEach(number -> folios[number.side()] = number.folio());
    countOutwards(numbers.get(0), -1);
    for (int i = 1; i < numbers.size(); i++) {
      fill(numbers.get(i - 1), numbers.get(i));
    }
    countOutwards(numbers.get(numbers.size() - 1), 1);
  }

  /** How often the count starts anew or jumps. */
  int turns() {
    return restarts + breaks.size();
  }

  private void countOutwards(ReadNumber from, int step) {
    Folio next = from.folio().plus(step);
    for (int i = from.side() + step; i >= 0 && i < folios.length && next.ordinal() > 0; i += step) {
      BookSide side = evidence.sides.get(i);
      // A jacket or a folded map at either end is one page.
      boolean otherHalf =
          side.spare()
              && evidence.sides.get(i - step).scan() == side.scan()
              && evidence.weight(i, next) == 0;
      boolean again =
          side.twin() >= 0
              && (side.twin() - side.scan()) * step < 0
              && evidence.inPlace(i).isPresent()
              && !evidence.readings(i).contains(next);
      if (!otherHalf && !again) {
        folios[i] = next;
        next = next.plus(step);
      }
    }
  }

  private void fill(ReadNumber earlier, ReadNumber later) {
    int sides = earlier.sidesUpTo(later);
    int places = earlier.placesUpTo(later);
    int sinceSuspended =
        suspended != null && suspended.numerals() == later.folio().numerals()
            ? later.folio().ordinal() - suspended.ordinal() - 1
            : -1;
    if (earlier.sharesNumerals(later) && places >= 0 && places <= sides) {
      fillAroundPlates(earlier, later);
    } else if (sinceSuspended >= 0 && sinceSuspended <= sides) {
      changeSeries(earlier, later, sinceSuspended);
    } else if (earlier.leavesRoomFor(later)) {
      restarts += earlier.sharesNumerals(later) ? 1 : 0;
      changeSeries(earlier, later, later.folio().ordinal() - 1);
    } else {
      int split = split(earlier, later);
      if (earlier.sharesNumerals(later)) {
        boolean resumes =
            sinceSuspended >= -CLOSE && sinceSuspended != -1 && sinceSuspended < places;
        breaks.add(breakAt(earlier, split, later, resumes ? 0 : Math.max(0, places - sides)));
      } else {
        suspended = folios[split - 1];
      }
    }
  }

  private void fillAroundPlates(ReadNumber earlier, ReadNumber later) {
    int start = earlier.side() + 1;
    if (earlier.run().equals(later.run())) {
      count(earlier, start, later.side());
      return;
    }
    boolean[] uncounted = PlatePlaces.between(evidence, earlier, later);
    Folio last = earlier.folio();
    double leastLikePlate = Double.NEGATIVE_INFINITY;
    double mostLikePlate = Double.POSITIVE_INFINITY;
    for (int side = start; side < later.side(); side++) {
      double cost = TurnCosts.ofUncounted(evidence.sides.get(side));
      if (uncounted[side - start]) {
        leastLikePlate = Math.max(leastLikePlate, cost);
      } else {
        last = last.plus(1);
        folios[side] = last;
        mostLikePlate = Math.min(mostLikePlate, cost + evidence.weight(side, last));
      }
    }
    unsure.set(start, later.side(), mostLikePlate <= leastLikePlate);
  }

  /** The old series takes the pages that look numbered and the back of its last leaf. */
  private void changeSeries(ReadNumber earlier, ReadNumber later, int countedBack) {
    int start = later.side() - countedBack;
    count(later, start, later.side());
    int end = earlier.side() + 1;
    for (int side = end; side < start; side++) {
      Folio folio = earlier.run().plus(side);
      if (habits.showsNumber(side, folio)
          || (side == end && (folio.endsLeaf() || habits.isOrdinary(side)))) {
        end = side + 1;
      }
    }
    count(earlier, earlier.side() + 1, end);
    suspended = folios[end - 1];
  }

  /** Shares the sides between two runs, and returns the first of the later one. */
  private int split(ReadNumber earlier, ReadNumber later) {
    int best = later.side();
    double bestScore = Double.NEGATIVE_INFINITY;
    double lead = 0;
    for (int side = earlier.side() + 1; side <= later.side(); side++) {
      // A new run begins on a new leaf, and sooner with an opening than amid text.
      double score =
          lead
              + (earlier.run().plus(side - 1).endsLeaf() ? 1 : 0)
              + (habits.isOrdinary(side) ? 0 : 0.1);
      if (score > bestScore) {
        best = side;
        bestScore = score;
      }
      lead +=
          evidence.weight(side, earlier.run().plus(side))
              - evidence.weight(side, later.run().plus(side));
    }
    count(earlier, earlier.side() + 1, best);
    count(later, best, later.side());
    unsure.set(earlier.side() + 1, later.side());
    return best;
  }

  private void count(ReadNumber known, int from, int to) {
    for (int side = from; side < to; side++) {
      folios[side] = known.run().plus(side);
    }
  }

  private CountBreak breakAt(ReadNumber earlier, int side, ReadNumber later, int skipped) {
    return new CountBreak(
        scanOf(earlier.side()),
        scanOf(side),
        scanOf(later.side()),
        numberOf(earlier.folio()),
        numberOf(later.folio()),
        skipped,
        earlier.sidesUpTo(later) < CLOSE && isWitnessed(earlier, -1) && isWitnessed(later, 1));
  }

  private boolean isWitnessed(ReadNumber from, int step) {
    return IntStream.range(0, CLOSE)
            .map(i -> from.side() + step * i)
            .filter(side -> side >= 0 && side < folios.length)
            .mapToObj(
                side ->
                    Optional.of(from.run().plus(side))
                        .filter(folio -> folio.ordinal() > 0)
                        .map(folio -> evidence.backing(side, folio)))
            .filter(backing -> backing.filter(NumberEvidence.Backing::isClear).isPresent())
            .count()
        >= WITNESSES;
  }

  /** As it is printed. */
  String numberOf(Folio folio) {
    return folio.numerals().write(evidence.numberOf(folio));
  }

  private int scanOf(int side) {
    return evidence.sides.get(side).scan();
  }
}
