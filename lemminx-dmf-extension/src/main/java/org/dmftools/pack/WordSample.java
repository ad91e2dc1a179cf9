package org.dmftools.pack;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * A small, fixed-size sample of a text's distinct words, by which two texts are compared without
 * keeping them: the lowest of the words' hashes, so that both samples choose the same words.
 */
public final class WordSample {
  private static final int SIZE = 128;

  /** Shorter words are on every page of a book. */
  private static final int SHORTEST_WORD = 4;

  /** One word may be a stamp or a stain that only one of two exports kept. */
  private static final int FEWEST_MISSING = 2;

  /** Sorted. */
  private final int[] hashes;

  private WordSample(int[] hashes) {
    this.hashes = hashes;
  }

  public static WordSample of(CharSequence text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFC);
    int[] lowest = new int[SIZE];
    int count = 0;
    int hash = 0;
    int length = 0;
    for (int i = 0; i <= plain.length(); i++) {
      if (i < plain.length() && Character.isLetterOrDigit(plain.charAt(i))) {
        hash = 31 * hash + Character.toLowerCase(plain.charAt(i));
        length++;
        continue;
      }
      if (length >= SHORTEST_WORD) {
        count = insert(scattered(hash), lowest, count);
      }
      hash = 0;
      length = 0;
    }
    return new WordSample(Arrays.copyOf(lowest, count));
  }

  /** Keeps the first {@code count} hashes distinct and sorted, and returns their new count. */
  private static int insert(int hash, int[] lowest, int count) {
    int place = -Arrays.binarySearch(lowest, 0, count, hash) - 1;
    if (place < 0 || place == SIZE) {
      return count;
    }
    int grown = Math.min(count + 1, SIZE);
    System.arraycopy(lowest, place, lowest, place + 1, grown - 1 - place);
    lowest[place] = hash;
    return grown;
  }

  /** Otherwise the lowest hashes would be those of the shortest words. */
  private static int scattered(int hash) {
    return hash * 0x9E3779B1;
  }

  public boolean isEmpty() {
    return hashes.length == 0;
  }

  /** Whether the other text lacks most of this one's words. */
  public boolean isMostlyMissingFrom(WordSample other) {
    // A full sample knows nothing of the hashes above its last.
    int horizon = other.hashes.length < SIZE ? Integer.MAX_VALUE : other.hashes[SIZE - 1];
    int found = 0;
    int missing = 0;
    for (int i = 0; i < hashes.length && hashes[i] <= horizon; i++) {
      if (Arrays.binarySearch(other.hashes, hashes[i]) >= 0) {
        found++;
      } else {
        missing++;
      }
    }
    return missing >= FEWEST_MISSING && missing > found;
  }
}
