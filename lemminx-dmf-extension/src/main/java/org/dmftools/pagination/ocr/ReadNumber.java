package org.dmftools.pagination.ocr;

/** A side whose number was read. */
record ReadNumber(int side, Folio folio) {
  /** What all the numbers of an unbroken run share: the place that side 0 would have. */
  Folio run() {
    return folio.plus(-side);
  }

  int sidesUpTo(ReadNumber later) {
    return later.side - side - 1;
  }

  /** How many places lie between the two; negative if the count went back. */
  int placesUpTo(ReadNumber later) {
    return later.folio.ordinal() - folio.ordinal() - 1;
  }

  boolean sharesNumerals(ReadNumber other) {
    return folio.numerals() == other.folio.numerals();
  }

  /** Whether there is room after this one to count a later number back to 1. */
  boolean leavesRoomFor(ReadNumber later) {
    return later.folio.ordinal() - 1 <= sidesUpTo(later);
  }
}
