package org.dmftools.pagination.ocr;

import org.dmftools.pagination.Numerals;

/**
 * A place in a series of pages.
 *
 * @param ordinal from 1; where leaves are numbered, each of their sides counts
 */
record Folio(Numerals numerals, int ordinal) {
  Folio plus(int sides) {
    return new Folio(numerals, ordinal + sides);
  }

  boolean endsLeaf() {
    return ordinal % 2 == 0;
  }
}
