package org.dmftools.pagination;

/**
 * One page or column that a label names.
 *
 * @param number its number; for a lettered page, that of the page it stands before or after
 * @param letters the letters of a page outside the count, else empty
 * @param misprint what a {@link Role#MISPRINTED} page has printed on it, else empty
 */
public record NamedPage(
    Role role, Numerals numerals, int number, String letters, Side side, String misprint) {

  /** Where the number comes from. */
  public enum Role {
    /** {@code 12}: printed, or derived between printed numbers. */
    PRINTED,
    /** {@code [12]}: counted but not printed. */
    DERIVED,
    /** {@code 55 [58]}: page 58, on which 55 is printed. */
    MISPRINTED,
    /** {@code [1a]}: outside the count, before the first page of a series. */
    LETTERED_BEFORE,
    /** {@code [26a]}: outside the count, after page 26. */
    LETTERED_AFTER
  }

  /** The side of a numbered leaf (PPM 1.1.8). */
  public enum Side {
    NONE(""),
    RECTO("r"),
    VERSO("v");

    final String suffix;

    Side(String suffix) {
      this.suffix = suffix;
    }
  }

  static NamedPage first(Numerals numerals) {
    return new NamedPage(Role.PRINTED, numerals, 1, "", Side.NONE, "");
  }

  /** Whether the page stands outside the count. */
  public boolean lettered() {
    return !letters.isEmpty();
  }

  /** The page as PPM writes it. */
  public String text() {
    String core = numerals.write(number) + letters + side.suffix;
    return switch (role) {
      case PRINTED -> core;
      case MISPRINTED -> misprint + " [" + core + "]";
      default -> "[" + core + "]";
    };
  }

  boolean unprinted() {
    return role != Role.PRINTED && role != Role.MISPRINTED;
  }

  boolean exists() {
    return numerals.holds(number);
  }

  boolean sameNumber(NamedPage other) {
    return numerals == other.numerals && number == other.number;
  }

  /** The place in its series, in which each side of a leaf counts. */
  int ordinal() {
    return side == Side.NONE ? number : 2 * number - (side == Side.RECTO ? 1 : 0);
  }

  /** The counted page so many pages on, or back. It may not {@link #exists() exist}. */
  NamedPage plus(int pages) {
    int place = ordinal() + pages;
    Role kept = unprinted() ? Role.DERIVED : Role.PRINTED;
    if (side == Side.NONE) {
      return new NamedPage(kept, numerals, place, "", side, "");
    }
    Side reached = place % 2 == 0 ? Side.VERSO : Side.RECTO;
    return new NamedPage(kept, numerals, Math.floorDiv(place + 1, 2), "", reached, "");
  }

  /** The page outside the count that comes right after this one. */
  NamedPage nextLettered() {
    if (lettered() && side == Side.RECTO) {
      return on(Side.VERSO);
    }
    Side next = lettered() && side == Side.VERSO ? Side.RECTO : Side.NONE;
    return withLetters(Letters.next(letters)).on(next);
  }

  NamedPage withLetters(String newLetters) {
    return new NamedPage(Role.LETTERED_AFTER, numerals, number, newLetters, Side.NONE, "");
  }

  NamedPage on(Side newSide) {
    return new NamedPage(role, numerals, number, letters, newSide, misprint);
  }

  NamedPage as(Role newRole) {
    return new NamedPage(newRole, numerals, number, letters, side, "");
  }

  /** With or without brackets; a lettered page always has them. */
  NamedPage bracketed(boolean brackets) {
    return lettered() ? this : as(brackets ? Role.DERIVED : Role.PRINTED);
  }

  NamedPage misprintedAs(String printed) {
    return new NamedPage(Role.MISPRINTED, numerals, number, letters, side, printed);
  }
}
