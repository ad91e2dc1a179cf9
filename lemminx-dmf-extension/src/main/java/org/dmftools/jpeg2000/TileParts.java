package org.dmftools.jpeg2000;

/** Counts the parts of each tile against the number that they declare. */
final class TileParts {
  private final long[] found;
  private final int[] declared;

  TileParts(int tiles) {
    found = new long[tiles];
    declared = new int[tiles];
  }

  /** {@code total} is 0 where the part does not say. */
  void add(int tile, int total) {
    found[tile]++;
    declared[tile] = Math.max(declared[tile], total);
  }

  void requireAll(Defects defects) throws BrokenFileException {
    int incomplete = 0;
    for (int tile = 0; tile < found.length; tile++) {
      if (found[tile] < Math.max(1, declared[tile])) {
        incomplete++;
      } else if (declared[tile] != 0 && found[tile] > declared[tile]) {
        defects.note(Defect.Kind.SURPLUS_TILE_PARTS, Marker.SOT.name());
      }
    }
    if (incomplete > 0) {
      throw defects.fatal(
          Defect.Kind.MISSING_TILES, Marker.SOT.name(), incomplete + "/" + found.length);
    }
  }
}
