package org.dmftools.pack;

import java.util.Arrays;
import org.dmftools.pagination.ocr.LowestHashes;
import org.dmftools.xml.XmlText;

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
    String plain = XmlText.composed(text.toString());
    LowestHashes lowest = new LowestHashes(SIZE);
    int hash = 0;
    int length = 0;
    for (int i = 0; i <= plain.length(); i++) {
      char c = i < plain.length() ? plain.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c)) {
        hash = 31 * hash + Character.toLowerCase(c);
        length++;
        continue;
      }
      if (length >= SHORTEST_WORD) {
        lowest.add(scattered(hash));
      }
      hash = 0;
      length = 0;
    }
    return new WordSample(lowest.sorted());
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
