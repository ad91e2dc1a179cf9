package org.dmftools.pagination.ocr;

import java.util.List;
import org.dmftools.pagination.Numerals;
import org.dmftools.pagination.ocr.PageClues.Filling;

/**
 * How unlikely each turn in a book's count is, against the 5 that a well-read number weighs. So one
 * misread number never makes a turn, and two or three that agree do.
 */
final class TurnCosts {
  private static final double HIGH_START = 4;
  private static final double ARABIC_AFTER_ROMAN = 2.5;
  private static final double PLATES = 4;
  private static final double RESTART = 7;
  private static final double SKIP = 7.5;
  private static final double UNRELATED_SERIES = 9;
  private static final double SHIFT_BACK = 12;

  /** Leaves have two sides. */
  private static final double ODD = 2;

  /** A font's 3 may be read as 8 on every page of the thirties. */
  private static final double BY_TENS = 6;

  private static final double MOST_FOR_FILLING = 6;

  private static final List<Filling> FILLINGS = List.of(Filling.values());

  /** For each filling, how many sides before an index have it. */
  private final int[][] before;

  TurnCosts(List<BookSide> sides) {
    before = new int[FILLINGS.size()][sides.size() + 1];
    for (int kind = 0; kind < before.length; kind++) {
      for (int i = 0; i < sides.size(); i++) {
        before[kind][i + 1] =
            before[kind][i] + (fillingOf(sides.get(i)) == FILLINGS.get(kind) ? 1 : 0);
      }
    }
  }

  /** The cost of leaving a side out of the count. */
  static double ofUncounted(BookSide side) {
    return side.repeatsEarlierScan() ? -2 : ofUncounted(fillingOf(side));
  }

  private static double ofUncounted(Filling filling) {
    return switch (filling) {
      case PICTURE -> 0;
      case NOTHING -> 0.6;
      case LITTLE -> 0.9;
      case TEXT -> 1.8;
    };
  }

  private static Filling fillingOf(BookSide side) {
    return side.repeatsEarlierScan() || side.spare() ? Filling.PICTURE : side.page().filling;
  }

  static double ofStart(ReadNumber first) {
    return first.folio().ordinal() - 1 <= first.side() ? 0 : HIGH_START;
  }

  double between(ReadNumber earlier, ReadNumber later) {
    int places = earlier.placesUpTo(later);
    int surplus = earlier.sidesUpTo(later) - places;
    if (!earlier.sharesNumerals(later)) {
      boolean plain = surplus == 0 || earlier.leavesRoomFor(later);
      return !plain
          ? UNRELATED_SERIES
          : earlier.folio().numerals() == Numerals.ROMAN ? ARABIC_AFTER_ROMAN : RESTART;
    }
    if (surplus == 0) {
      return 0;
    }
    if (places < 0) {
      return earlier.leavesRoomFor(later)
          ? RESTART
          : SHIFT_BACK + (surplus % 10 == 0 ? BY_TENS : 0);
    }
    double odd = surplus % 2 == 0 ? 0 : ODD;
    return surplus > 0
        ? PLATES + odd + ofPlates(earlier.side() + 1, later.side(), surplus)
        : SKIP + odd + Math.log(-surplus) + (surplus % 10 == 0 ? BY_TENS : 0);
  }

  private double ofPlates(int from, int to, int count) {
    double cost = 0;
    int left = count;
    for (int kind = 0; kind < before.length; kind++) {
      int taken = Math.min(left, before[kind][to] - before[kind][from]);
      cost += taken * ofUncounted(FILLINGS.get(kind));
      left -= taken;
    }
    return Math.min(cost, MOST_FOR_FILLING);
  }
}
