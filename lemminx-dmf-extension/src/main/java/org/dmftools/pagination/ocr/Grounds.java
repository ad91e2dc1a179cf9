package org.dmftools.pagination.ocr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dmftools.pagination.ocr.NumberEvidence.Backing;
import org.jspecify.annotations.Nullable;

/** Says for each side what its place in the count rests on. */
final class Grounds {
  /** So many sides from any read number, plates or a missing leaf could go unseen. */
  private static final int FAR = 12;

  private final PageCount count;
  private final NumberEvidence evidence;
  private final LabelWriter writer;
  private final NavigableMap<Integer, ReadNumber> read = new TreeMap<>();
  private final Map<Integer, CountBreak> breaks = new HashMap<>();
  private final Set<Integer> countedScans = new HashSet<>();

  /** Where numbers stand in the book's usual place, on fronts and on backs of leaves. */
  private final NavigableMap<Integer, PageArea> fronts = new TreeMap<>();

  private final NavigableMap<Integer, PageArea> backs = new TreeMap<>();

  Grounds(PageCount count, LabelWriter writer) {
    this.count = count;
    this.writer = writer;
    evidence = count.evidence;
    count.breaks.forEach(each -> breaks.put(each.scan(), each));
    for (int side = 0; side < count.folios.length; side++) {
      Folio folio = count.folios[side];
      if (folio == null) {
        continue;
      }
      countedScans.add(evidence.sides.get(side).scan());
      Backing backing = evidence.backing(side, folio);
      if (backing != null && backing.isRead() && count.habits.showsNumber(side, folio)) {
        read.put(side, new ReadNumber(side, folio));
        if (backing.sighting().standing() == NumberPlaces.Standing.USUAL) {
          (folio.endsLeaf() ? backs : fronts).put(side, backing.sighting().token().area());
        }
      }
    }
  }

  int readCount() {
    return read.size();
  }

  /** How the side's number was read; null if it was inferred. */
  @Nullable Backing reading(int side) {
    ReadNumber number = read.get(side);
    return number == null ? null : evidence.backing(side, number.folio());
  }

  Optional<NumberToken> seen(int side) {
    return Optional.ofNullable(reading(side))
        .map(backing -> backing.sighting().token())
        .or(() -> evidence.inPlace(side));
  }

  String clearNumber(int side) {
    Backing backing = reading(side);
    return backing != null
            && backing.isClear()
            && backing.sighting().standing() == NumberPlaces.Standing.USUAL
        ? count.numberOf(Objects.requireNonNull(count.folios[side]))
        : "";
  }

  @Nullable PageArea numberAt(int side) {
    Folio folio = count.folios[side];
    Integer near = nearest(read, side);
    if (folio == null && near != null) {
      folio = Objects.requireNonNull(read.get(near)).run().plus(side);
    }
    NavigableMap<Integer, PageArea> alike = folio != null && folio.endsLeaf() ? backs : fronts;
    Integer model = nearest(alike, side);
    return seen(side).map(NumberToken::area).orElse(model == null ? null : alike.get(model));
  }

  Ground of(int index) {
    BookSide side = evidence.sides.get(index);
    Folio folio = count.folios[index];
    CountBreak turn = breaks.get(side.scan());
    Backing backing = reading(index);
    if (turn != null) {
      return turn.skipped() > 0 ? Ground.AFTER_GAP : Ground.AFTER_SHIFT;
    }
    if (backing != null) {
      return standsAlone(index)
          ? Ground.READ_ALONE
          : backing.fit() == NumberEvidence.Fit.EXACT ? Ground.READ : Ground.READ_THROUGH_MISTAKES;
    }
    if (folio == null && countedScans.contains(side.twin())) {
      return Ground.REPEATED;
    }
    if (isContradicted(index)) {
      return Ground.CONTRADICTED;
    }
    if (count.unsure.get(index)) {
      return Ground.AMBIGUOUS;
    }
    if (!side.page().isKnown()) {
      return Ground.NO_OCR;
    }
    return folio == null ? Ground.UNCOUNTED : ofCounted(index, folio);
  }

  private Ground ofCounted(int side, Folio folio) {
    Integer near = nearest(read, side);
    if (near == null || (Math.abs(near - side) > FAR && !isPinned(side))) {
      return Ground.FAR_FROM_NUMBERS;
    }
    if (writer.bracketsAreAGuess(side)) {
      return Ground.BRACKETS_GUESSED;
    }
    if (evidence.leaves && folio.endsLeaf()) {
      return Ground.BACK_OF_LEAF;
    }
    if (evidence.inPlace(side).isPresent()) {
      return Ground.MISREAD;
    }
    return side < read.firstKey()
        ? Ground.BEFORE_FIRST
        : side > read.lastKey() ? Ground.AFTER_LAST : Ground.BETWEEN;
  }

  /** Whether neither of the read numbers next to it is of its series. */
  private boolean standsAlone(int side) {
    ReadNumber number = Objects.requireNonNull(read.get(side));
    Map.Entry<Integer, ReadNumber> before = read.lowerEntry(side);
    Map.Entry<Integer, ReadNumber> after = read.higherEntry(side);
    boolean between =
        before != null
            && after != null
            && before.getValue().sharesNumerals(number)
            && after.getValue().sharesNumerals(number);
    return !between && !isOfRun(before, number.run()) && !isOfRun(after, number.run());
  }

  /**
   * Between two numbers of its run, one wrong number is a misreading; two that agree may be
   * misbound.
   */
  private boolean isContradicted(int side) {
    Optional<NumberToken.Value> other = otherNumber(side);
    return other.isPresent()
        && (!isPinned(side)
            || IntStream.of(-1, 1)
                .anyMatch(
                    step ->
                        otherNumber(side + step)
                            .filter(next -> next.number() == other.get().number() + step)
                            .isPresent()));
  }

  private Optional<NumberToken.Value> otherNumber(int side) {
    return side < 0 || side >= count.folios.length || read.containsKey(side)
        ? Optional.empty()
        : evidence.inPlace(side).flatMap(NumberToken::exact);
  }

  private boolean isPinned(int side) {
    Folio folio = count.folios[side];
    return folio != null
        && isOfRun(read.lowerEntry(side), folio.plus(-side))
        && isOfRun(read.higherEntry(side), folio.plus(-side));
  }

  private static boolean isOfRun(Map.@Nullable Entry<Integer, ReadNumber> entry, Folio run) {
    return entry != null && entry.getValue().run().equals(run);
  }

  private static @Nullable Integer nearest(NavigableMap<Integer, ?> bySide, int side) {
    Integer before = bySide.floorKey(side);
    Integer after = bySide.ceilingKey(side);
    return before == null || (after != null && after - side < side - before) ? after : before;
  }
}
