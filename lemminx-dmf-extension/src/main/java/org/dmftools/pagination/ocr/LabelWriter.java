package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.pagination.Pagination;

/** Writes the labels of counted sides in the forms of PPM 1.1. */
final class LabelWriter {
  private final PageCount count;
  private final List<BookSide> sides;
  private final boolean namesSides;

  /** The sides whose numbers are taken to be printed. */
  private final BitSet printed = new BitSet();

  private final BitSet bracketed = new BitSet();

  /** Without {@code rectoVerso}, the back of a numbered leaf stands outside the count. */
  LabelWriter(PageCount count, boolean rectoVerso) {
    this.count = count;
    sides = count.evidence.sides;
    namesSides = count.evidence.leaves && rectoVerso;
    findPrinted();
    int start = printed.nextClearBit(0);
    while (start < sides.size()) {
      int next = printed.nextSetBit(start);
      int end = next < 0 ? sides.size() : next;
      bracketed.set(start, end, !runsThrough(start, end));
      start = printed.nextClearBit(end);
    }
  }

  /** Whether the brackets, or their absence, rest on no more than the look of the page. */
  boolean bracketsAreAGuess(int side) {
    Folio folio = count.folios[side];
    boolean outermost =
        side < count.numbers.get(0).side()
            || side > count.numbers.get(count.numbers.size() - 1).side();
    return folio != null
        && outermost
        && !count.habits.showsNumber(side, folio)
        && !(count.evidence.leaves && folio.endsLeaf())
        && (count.habits.isOrdinary(side) || !sides.get(side).page().isKnown());
  }

  private void findPrinted() {
    for (int side = 0; side < sides.size(); side++) {
      Folio folio = count.folios[side];
      printed.set(side, folio != null && count.habits.showsNumber(side, folio));
    }
    if (printed.isEmpty()) {
      count.numbers.forEach(number -> printed.set(number.side()));
    }
    // A lost number is assumed only next to a printed one, or between two.
    int first = printed.nextSetBit(0);
    int last = printed.length() - 1;
    while (first > 0 && (hidesNumber(first - 1) || isBackOfHidden(first - 1))) {
      first--;
    }
    while (last + 1 < sides.size() && (hidesNumber(last + 1) || isBackOfLeaf(last + 1))) {
      last++;
    }
    for (int side = first; side <= last; side++) {
      Folio folio = count.folios[side];
      if (isBackOfLeaf(side)
          ? printed.get(Math.max(0, side - 1))
          : folio != null && count.habits.expectsNumber(side, folio)) {
        printed.set(side);
      }
    }
  }

  private boolean hidesNumber(int side) {
    Folio folio = count.folios[side];
    return folio != null && !isBackOfLeaf(side) && count.habits.hidesNumber(side, folio);
  }

  private boolean isBackOfHidden(int side) {
    return side > 0 && isBackOfLeaf(side) && hidesNumber(side - 1);
  }

  /**
   * It shares the number on the front, unless it is blank: that has brackets at the end (1.1.3).
   */
  private boolean isBackOfLeaf(int side) {
    Folio folio = count.folios[side];
    return count.evidence.leaves
        && folio != null
        && folio.endsLeaf()
        && sides.get(side).page().filling != PageClues.Filling.NOTHING;
  }

  /** Whether one series goes unbroken from the side before these to the side after them. */
  private boolean runsThrough(int start, int end) {
    if (start == 0 || end == sides.size()) {
      return false;
    }
    Folio last = count.folios[start - 1];
    for (int side = start; side <= end; side++) {
      Folio folio = count.folios[side];
      if (folio == null && isHalfOfCountedScan(side)) {
        continue;
      }
      if (last == null || folio == null || !last.plus(1).equals(folio)) {
        return false;
      }
      last = folio;
    }
    return true;
  }

  private boolean isHalfOfCountedScan(int side) {
    return IntStream.of(side - 1, side + 1)
        .anyMatch(
            other ->
                other >= 0
                    && other < sides.size()
                    && sides.get(other).scan() == sides.get(side).scan()
                    && count.folios[other] != null);
  }

  /** A label for each of these scans, which are given by their sides. */
  List<String> labels(List<List<Integer>> scans) {
    List<String> labels = new ArrayList<>();
    String base = "1";
    int waiting = 0;
    for (List<Integer> scan : scans) {
      List<Integer> counted = scan.stream().filter(this::hasOwnNumber).toList();
      if (counted.isEmpty()) {
        waiting++;
        continue;
      }
      labels.addAll(lettered(base, waiting));
      waiting = 0;
      labels.add(
          counted.stream()
              .map(side -> text(side, counted.size() > 1))
              .collect(Collectors.joining(",")));
      base = count.numberOf(Objects.requireNonNull(count.folios[counted.get(counted.size() - 1)]));
    }
    labels.addAll(lettered(base, waiting));
    return labels;
  }

  private boolean hasOwnNumber(int side) {
    Folio folio = count.folios[side];
    return folio != null && (namesSides || !count.evidence.leaves || !folio.endsLeaf());
  }

  private static List<String> lettered(String base, int count) {
    return count == 0 ? List.of() : Pagination.renumber("[" + base + "a]", count);
  }

  /** The unprinted half of a spread keeps its brackets even in mid-volume (PPM 1.1.6). */
  private String text(int side, boolean inPair) {
    Folio folio = Objects.requireNonNull(count.folios[side]);
    String core = count.numberOf(folio) + (!namesSides ? "" : folio.endsLeaf() ? "v" : "r");
    return (inPair ? !printed.get(side) : bracketed.get(side)) ? "[" + core + "]" : core;
  }
}
