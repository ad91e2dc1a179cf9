package org.dmftools.standard;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Tells a value written another way from a different value. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** The value without case, spaces, hyphens and underscores. */
  public static String fold(String value) {
    StringBuilder folded = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c != '-' && c != '_' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Whether {@code written} is within a slip or two of {@code meant}; short words get no slack. */
  public static boolean isSlipOf(String written, String meant) {
    int slack = slack(meant);
    String one = fold(written);
    String other = fold(meant);
    return slack == 0
        ? one.equals(other)
        : Math.abs(one.length() - other.length()) <= slack && distance(one, other) <= slack;
  }

  /** The candidate that {@code written} is the closest slip of. */
  public static Optional<String> nearest(String written, Collection<String> candidates) {
    String folded = fold(written);
    return candidates.stream()
        .filter(candidate -> isSlipOf(written, candidate))
        .min(Comparator.comparingInt(candidate -> distance(folded, fold(candidate))));
  }

  /** Edits between two words, counting a swap of neighbours as one. */
  public static int distance(String a, String b) {
    if (a.length() > LONGEST_COMPARED || b.length() > LONGEST_COMPARED) {
      return a.equals(b) ? 0 : LONGEST_COMPARED;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static int slack(String word) {
    return word.length() < 4 ? 0 : word.length() < 8 ? 1 : 2;
  }
}
