package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.pagination.ocr.NumberToken.Value;

/** Learns where a book prints its numbers, from the tokens that count on from one another. */
final class NumberPlaces {
  private static final int FARTHEST_NEIGHBOUR = 6;

  /** So many samples on either side of a page tell the layout there, as parts of a book differ. */
  private static final int NEARBY = 20;

  private static final int OVERALL = 60;

  /** How far scanning and cropping move a number. */
  private static final double SHIFT_ACROSS = 0.12;

  private static final double SHIFT_DOWN = 0.04;

  /** How well a place suits a number. */
  enum Standing {
    STRANGE,
    /** Numbers count on there, but most of the book has them elsewhere. */
    KNOWN,
    USUAL
  }

  private final List<PageArea> samples = new ArrayList<>();
  private final int[] firstSample;

  /** {@code stride} is the number of sides to one number. */
  NumberPlaces(List<BookSide> sides, int stride) {
    firstSample = new int[sides.size() + 1];
    for (int i = 0; i < sides.size(); i++) {
      for (NumberToken token : sides.get(i).tokens()) {
        if (countsOn(sides, i, token, stride)) {
          samples.add(sides.get(i).placeOf(token));
        }
      }
      firstSample[i + 1] = samples.size();
    }
  }

  private static boolean countsOn(List<BookSide> sides, int index, NumberToken token, int stride) {
    for (Value value : token.readings()) {
      for (int step = -FARTHEST_NEIGHBOUR; step <= FARTHEST_NEIGHBOUR; step++) {
        int other = index + step * stride;
        if (step == 0 || other < 0 || other >= sides.size()) {
          continue;
        }
        Value expected = new Value(value.numerals(), value.number() + step, true);
        for (NumberToken neighbour : sides.get(other).tokens()) {
          if (neighbour.readings().contains(expected) && areLevel(token.area(), neighbour.area())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  Standing standing(int side, PageArea place) {
    int from = firstSample[side];
    int to = firstSample[side + 1];
    long nearby =
        Stream.concat(
                samples.subList(Math.max(0, from - NEARBY), from).stream(),
                samples.subList(to, Math.min(samples.size(), to + NEARBY)).stream())
            .filter(sample -> areAlike(sample, place))
            .count();
    if (nearby < 2) {
      return Standing.STRANGE;
    }
    int tried = Math.min(OVERALL, samples.size());
    long overall =
        IntStream.range(0, tried)
            .filter(i -> areAlike(samples.get(i * samples.size() / tried), place))
            .count();
    return 3 * overall >= tried ? Standing.USUAL : Standing.KNOWN;
  }

  static boolean areLevel(PageArea one, PageArea other) {
    return Math.abs(one.middleY() - other.middleY()) < SHIFT_DOWN;
  }

  /** Left and right pages mirror each other. */
  private static boolean areAlike(PageArea one, PageArea other) {
    return areLevel(one, other)
        && Math.abs(Math.abs(one.middleX() - 0.5) - Math.abs(other.middleX() - 0.5)) < SHIFT_ACROSS;
  }
}
