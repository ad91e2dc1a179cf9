package org.dmftools.pagination.ocr;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmftools.pagination.ocr.NumberEvidence.Backing;
import org.jspecify.annotations.Nullable;

/**
 * The readings that together explain a book best: the weights of the numbers, less the costs of the
 * turns between them. It is a Viterbi search whose states are the runs.
 */
record NumberChain(List<ReadNumber> numbers, double score) {
  private static final int BEAM = 48;

  /** So many of the best runs also take a number that is only nearly theirs. */
  private static final int FORGIVEN = 4;

  /** A stretch of wrong numbers, after which the count goes on as before, is at most so long. */
  private static final int LONGEST_DETOUR = 20;

  /** A run keeps its last read number beside its last near miss, which may be on a plate. */
  private record End(Folio run, boolean read) {}

  private record Trail(@Nullable Trail before, ReadNumber last, boolean read, double score) {
    End end() {
      return new End(last.run(), read);
    }
  }

  static NumberChain of(NumberEvidence evidence) {
    TurnCosts costs = new TurnCosts(evidence.sides);
    List<Trail> beam = List.of();
    for (int side = 0; side < evidence.sides.size(); side++) {
      Set<Folio> folios = new LinkedHashSet<>(evidence.readings(side));
      for (Trail trail : Iterables.limit(beam, FORGIVEN)) {
        folios.add(trail.last().run().plus(side));
      }
      Map<End, Trail> byRun = new LinkedHashMap<>();
      beam.forEach(trail -> byRun.put(trail.end(), trail));
      for (Folio folio : folios) {
        Backing backing = evidence.backing(side, folio);
        if (backing != null) {
          Trail trail = bestTo(new ReadNumber(side, folio), backing, beam, costs);
          byRun.put(trail.end(), trail);
        }
      }
      beam =
          byRun.values().stream()
              .sorted(Comparator.comparingDouble(Trail::score).reversed())
              .limit(BEAM)
              .toList();
    }
    List<ReadNumber> numbers = new ArrayList<>();
    for (Trail trail = Iterables.getFirst(beam, null); trail != null; trail = trail.before()) {
      if (trail.read()) {
        numbers.add(trail.last());
      }
    }
    return new NumberChain(
        withoutDetours(withoutStrays(Lists.reverse(numbers), evidence)),
        beam.isEmpty() ? 0 : beam.get(0).score());
  }

  private static Trail bestTo(
      ReadNumber number, Backing backing, List<Trail> beam, TurnCosts costs) {
    Trail before = null;
    double best = -TurnCosts.ofStart(number);
    for (Trail trail : beam) {
      double score = trail.score() - costs.between(trail.last(), number);
      if (score > best) {
        best = score;
        before = trail;
      }
    }
    return new Trail(before, number, backing.isRead(), best + backing.weight());
  }

  /** One number makes a series of its own only if it is read exactly, and counts back to 1. */
  private static List<ReadNumber> withoutStrays(List<ReadNumber> numbers, NumberEvidence evidence) {
    List<ReadNumber> kept = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      ReadNumber number = numbers.get(i);
      boolean alone =
          numbers.subList(Math.max(0, i - 1), Math.min(numbers.size(), i + 2)).stream()
                  .filter(number::sharesNumerals)
                  .count()
              == 1;
      Backing backing = evidence.backing(number.side(), number.folio());
      if (!alone
          || (backing != null
              && backing.isClear()
              && (i == 0 || numbers.get(i - 1).leavesRoomFor(number)))) {
        kept.add(number);
      }
    }
    return kept;
  }

  /** Wrong numbers in a count that is otherwise kept are put right (PPM 1.1.2). */
  private static List<ReadNumber> withoutDetours(List<ReadNumber> numbers) {
    List<ReadNumber> kept = new ArrayList<>();
    Map<Folio, Integer> lastOfRun = new HashMap<>();
    for (int i = 0; i < numbers.size(); i++) {
      ReadNumber number = numbers.get(i);
      Integer left = lastOfRun.put(number.run(), i);
      if (left != null && isDetour(numbers.subList(left, i + 1))) {
        int resumed = numbers.get(left).side();
        kept.removeIf(each -> each.side() > resumed);
      }
      kept.add(number);
    }
    return kept;
  }

  /** Plates and a missing leaf may also cancel out, but then the count never goes back. */
  private static boolean isDetour(List<ReadNumber> stretch) {
    ReadNumber first = stretch.get(0);
    return (first.sidesUpTo(stretch.get(stretch.size() - 1)) <= LONGEST_DETOUR
            || stretch.stream()
                .allMatch(each -> (each.run().ordinal() - first.run().ordinal()) % 100 == 0))
        && IntStream.range(1, stretch.size())
            .anyMatch(i -> stretch.get(i - 1).placesUpTo(stretch.get(i)) < 0);
  }
}
