package org.dmftools.assist.completion;

import org.dmftools.standard.Row;

/** The order of elements and attributes in a completion list. */
final class Ranking {
  private Ranking() {}

  /** Lower comes first; {@code missing} says that the place still lacks what the row asks for. */
  static int of(Row row, boolean missing) {
    boolean wanted = missing && !row.isSituational();
    return switch (row.use()) {
      case M -> wanted ? 0 : 2;
      case MA -> wanted ? 1 : 2;
      case R, RA -> wanted ? 3 : 4;
      case O, X -> 5;
    };
  }
}
