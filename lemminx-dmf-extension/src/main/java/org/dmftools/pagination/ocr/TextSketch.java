package org.dmftools.pagination.ocr;

import java.util.Arrays;
import java.util.List;

/** The lowest hashes of a text's pairs of words, by which a second scan of a page is known. */
final class TextSketch {
  static final TextSketch EMPTY = new TextSketch(new int[0]);

  /** A text with fewer pairs than this is too short to compare. */
  private static final int SIZE = 32;

  /** Sorted. */
  private final int[] hashes;

  private TextSketch(int[] hashes) {
    this.hashes = hashes;
  }

  static TextSketch of(List<String> words) {
    LowestHashes lowest = new LowestHashes(SIZE);
    for (int i = 1; i < words.size(); i++) {
      int pair =
          Integer.rotateLeft(words.get(i - 1).hashCode() * 0x9E3779B1, 15)
              + words.get(i).hashCode();
      lowest.add(pair * 0x85EBCA6B);
    }
    return new TextSketch(lowest.sorted());
  }

  /** Two readings of one page differ in some words, and each spoils two pairs. */
  boolean isLike(TextSketch other) {
    return hashes.length == SIZE
        && other.hashes.length == SIZE
        && Arrays.stream(hashes)
                .filter(hash -> Arrays.binarySearch(other.hashes, hash) >= 0)
                .count()
            >= SIZE / 2;
  }
}
