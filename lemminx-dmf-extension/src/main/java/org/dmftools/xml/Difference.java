package org.dmftools.xml;

import java.util.Arrays;

/**
 * The one stretch outside of which two texts are the same.
 *
 * @param oldEnd where it ends in the earlier text
 * @param newEnd where it ends in the later one
 */
record Difference(int start, int oldEnd, int newEnd) {
  private static final int CHUNK = 4096;

  static Difference of(Span replaced, String earlier, String later) {
    return new Difference(
        replaced.start(), replaced.end(), replaced.end() + later.length() - earlier.length());
  }

  static Difference between(String earlier, String later) {
    int most = Math.min(earlier.length(), later.length());
    // Arrays are compared many characters at a time, and parts of strings are not.
    char[] one = new char[Math.min(CHUNK, most)];
    char[] other = new char[one.length];
    int head = 0;
    while (head < most) {
      int size = Math.min(CHUNK, most - head);
      earlier.getChars(head, head + size, one, 0);
      later.getChars(head, head + size, other, 0);
      int mismatch = Arrays.mismatch(one, 0, size, other, 0, size);
      head += mismatch < 0 ? size : mismatch;
      if (mismatch >= 0) {
        break;
      }
    }
    int oldEnd = earlier.length();
    int newEnd = later.length();
    while (Math.min(oldEnd, newEnd) - head >= CHUNK) {
      earlier.getChars(oldEnd - CHUNK, oldEnd, one, 0);
      later.getChars(newEnd - CHUNK, newEnd, other, 0);
      if (!Arrays.equals(one, other)) {
        break;
      }
      oldEnd -= CHUNK;
      newEnd -= CHUNK;
    }
    while (Math.min(oldEnd, newEnd) > head
        && earlier.charAt(oldEnd - 1) == later.charAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Difference(head, oldEnd, newEnd);
  }

  int growth() {
    return newEnd - oldEnd;
  }
}
