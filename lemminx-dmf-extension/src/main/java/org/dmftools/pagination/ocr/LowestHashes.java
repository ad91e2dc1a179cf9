package org.dmftools.pagination.ocr;

import java.util.Arrays;

/** Keeps a fixed number of the lowest distinct hashes that it is given. */
public final class LowestHashes {
  private final int[] lowest;
  private int count;

  public LowestHashes(int size) {
    lowest = new int[size];
  }

  public void add(int hash) {
    int place = -Arrays.binarySearch(lowest, 0, count, hash) - 1;
    if (place >= 0 && place < lowest.length) {
      count = Math.min(count + 1, lowest.length);
      System.arraycopy(lowest, place, lowest, place + 1, count - 1 - place);
      lowest[place] = hash;
    }
  }

  public int[] sorted() {
    return Arrays.copyOf(lowest, count);
  }
}
