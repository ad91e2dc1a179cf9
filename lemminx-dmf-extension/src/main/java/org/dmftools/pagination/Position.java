package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.pagination.NamedPage.Side;
import org.jspecify.annotations.Nullable;

/**
 * Where the count stands between two pages, and which pages may come next.
 *
 * @param counted the last counted page; none before the first page of a series
 * @param lettered the last lettered page since then
 * @param suspended the last page of the series that the present one interrupted
 * @param frontLetters the last letters used before a first page
 * @param lost whether the last label was beyond guessing, so that any page may come
 */
record Position(
    @Nullable NamedPage counted,
    @Nullable NamedPage lettered,
    @Nullable NamedPage suspended,
    String frontLetters,
    boolean lost) {

  static final Position START = new Position(null, null, null, "", false);
  static final Position LOST = new Position(null, null, null, "", true);

  /** A way onward. A shift is lawful only with a note. */
  record Move(Position to, int cost, Shift shift) {}

  enum Shift {
    NONE,
    FORWARD,
    BACK
  }

  /** Whether the last page was a lettered one before the first page of a series. */
  boolean leading() {
    return counted == null && lettered != null;
  }

  @Nullable NamedPage last() {
    return lettered != null ? lettered : counted;
  }

  /** The move over a whole label; null if it cannot stand here. A shift's cost is not included. */
  @Nullable Move over(Label label) {
    Move first = over(label.first());
    if (first == null || !label.isPair()) {
      return first;
    }
    Move second = first.to.over(label.last());
    if (second == null || second.shift != Shift.NONE || second.cost > Cost.NEW_STYLE) {
      return null;
    }
    return new Move(second.to, first.cost + second.cost, first.shift);
  }

  @Nullable Move over(NamedPage page) {
    if (page.lettered()) {
      return overLettered(page);
    }
    if (counted != null) {
      return afterCounted(counted, page);
    }
    return lettered == null ? onTo(page, 0) : afterLeading(lettered, page);
  }

  /** Whether the label simply goes on from here. */
  boolean continuesWith(Label label) {
    Move move = over(label);
    return move != null && move.cost == 0 && move.shift == Shift.NONE;
  }

  private @Nullable Move overLettered(NamedPage page) {
    if (lost) {
      return letteredMove(page.number() == 1 ? null : page.plus(0), page, null, 0);
    }
    NamedPage last = last();
    boolean resumesFront = page.number() == 1 && Letters.follows(frontLetters, page.letters());
    if (last != null && last.sameNumber(page)) {
      boolean fits = lettersFit(page) || (lettered == null && resumesFront);
      return fits ? letteredMove(counted, page, suspended, 0) : null;
    }
    boolean opens = page.letters().equals("a") && page.side() != Side.VERSO;
    if (last == null) {
      return opens ? letteredMove(null, page, null, 0) : null;
    }
    if (counted == null || !(opens || resumesFront)) {
      return null;
    }
    if (page.number() == 1) {
      return letteredMove(null, page, counted, Cost.NEW_SERIES);
    }
    boolean beforeResumed =
        suspended != null && suspended.sameNumber(page) && counted.numerals() != page.numerals();
    return beforeResumed ? letteredMove(suspended, page, counted, Cost.NEW_SERIES) : null;
  }

  private boolean lettersFit(NamedPage page) {
    if (lettered != null && lettered.side() == Side.RECTO) {
      return page.side() == Side.VERSO && page.letters().equals(lettered.letters());
    }
    if (page.side() == Side.VERSO) {
      return false;
    }
    if (lettered != null) {
      return Letters.follows(lettered.letters(), page.letters());
    }
    // After 1v, the prefix may be the whole label: [1va].
    return page.letters().equals("a")
        || (counted != null && page.letters().equals(counted.side().suffix + "a"));
  }

  private Move letteredMove(
      @Nullable NamedPage base, NamedPage page, @Nullable NamedPage waiting, int cost) {
    String front = base == null ? page.letters() : frontLetters;
    return new Move(new Position(base, page, waiting, front, false), cost, Shift.NONE);
  }

  private Move afterLeading(NamedPage front, NamedPage page) {
    boolean opening = page.side() != Side.VERSO;
    if (opening && (front.sameNumber(page) || (front.number() == 1 && page.number() == 1))) {
      // After [1q], the label [1r] is a letter unless what follows shows it to be a recto.
      boolean alsoLetter = Letters.follows(front.letters(), page.side().suffix);
      return onTo(page, alsoLetter ? Cost.OTHER_SORT : 0);
    }
    if (opening && page.number() == 1 && page.numerals() != front.numerals()) {
      return onTo(page, Cost.NEW_STYLE);
    }
    // Too few pages precede it to count back to 1, a case on which PPM is silent.
    boolean noRoom =
        front.letters().length() == 1 && front.letters().charAt(0) - 'a' + 2 < page.ordinal();
    if (front.number() == 1 && suspended == null && noRoom) {
      return onTo(page, Cost.NEW_STYLE);
    }
    return shiftTo(page, page.number() >= front.number());
  }

  private Move afterCounted(NamedPage last, NamedPage page) {
    boolean sameNumerals = last.numerals() == page.numerals();
    if (sameNumerals && countsOn(last, page)) {
      boolean sameStyle = (last.side() == Side.NONE) == (page.side() == Side.NONE);
      return onTo(page, sameStyle ? 0 : Cost.NEW_STYLE);
    }
    // A series of one page in the same numerals is a repeated or stray 1.
    boolean mayEnd = !sameNumerals || last.number() > 1;
    boolean restarts = page.number() == 1 && page.side() != Side.VERSO;
    boolean resumes =
        suspended != null && suspended.numerals() == page.numerals() && countsOn(suspended, page);
    if (mayEnd && (restarts || resumes)) {
      return newSeries(page, Cost.NEW_SERIES);
    }
    if (!sameNumerals) {
      return newSeries(page, countsOn(last, page) ? Cost.NEW_STYLE : Cost.UNRELATED_SERIES);
    }
    return shiftTo(page, page.number() > last.number());
  }

  private static boolean countsOn(NamedPage last, NamedPage page) {
    return last.side() == Side.RECTO
        ? page.side() == Side.VERSO && page.number() == last.number()
        : page.side() != Side.VERSO && page.number() == last.number() + 1;
  }

  private Move onTo(NamedPage page, int cost) {
    return new Move(new Position(page, null, suspended, frontLetters, false), cost, Shift.NONE);
  }

  private Move shiftTo(NamedPage page, boolean forward) {
    return new Move(onTo(page, 0).to, 0, forward ? Shift.FORWARD : Shift.BACK);
  }

  private Move newSeries(NamedPage page, int cost) {
    return new Move(new Position(page, null, counted, frontLetters, false), cost, Shift.NONE);
  }

  /** The next counted page of the present series. */
  NamedPage nextCounted() {
    if (counted != null) {
      return counted.plus(1);
    }
    if (lettered == null) {
      return NamedPage.first(Numerals.ARABIC);
    }
    Side side = lettered.side() == Side.NONE ? Side.NONE : Side.RECTO;
    return lettered.on(side).plus(0).as(NamedPage.Role.PRINTED);
  }

  NamedPage nextLettered() {
    NamedPage last = last();
    return (last == null ? NamedPage.first(Numerals.ARABIC) : last).nextLettered();
  }

  /** The pages with which another series could begin or go on here. */
  List<NamedPage> otherSeries() {
    List<NamedPage> pages = new ArrayList<>();
    if (suspended != null) {
      pages.add(suspended.plus(1));
    }
    pages.add(NamedPage.first(Numerals.ARABIC));
    pages.add(NamedPage.first(Numerals.ROMAN));
    pages.add(NamedPage.first(Numerals.ARABIC).nextLettered());
    return pages;
  }
}
