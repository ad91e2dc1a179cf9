package org.dmftools.pagination.ocr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dmftools.pagination.ocr.PageClues.Filling;

/** Finds the pages whose type is plain from their text. */
final class PageSorts {
  private static final int LAST_TITLE_SCAN = 16;

  /** How much larger than the book's text a title is set. */
  private static final double TITLE_TYPE = 1.5;

  /** The share of lines that end in a number: under a heading, and on the pages that follow. */
  private static final double HEADED_LIST = 0.25;

  private static final double CONTINUED_LIST = 0.5;

  private PageSorts() {}

  /** By scan. A page with a number on it is neither blank nor a title page. */
  static Map<Integer, PageSort> of(List<PageClues> scans, IntPredicate numbered) {
    Map<Integer, PageSort> sorts = new HashMap<>();
    for (int scan = 0; scan < scans.size(); scan++) {
      TypeSigns signs = scans.get(scan).signs;
      PageSort heading = signs.heading();
      PageSort before = sorts.get(scan - 1);
      if (scans.get(scan).filling == Filling.NOTHING && !numbered.test(scan)) {
        sorts.put(scan, PageSort.BLANK);
      } else if (heading != null && signs.references() >= HEADED_LIST) {
        sorts.put(scan, heading);
      } else if (before != null
          && before != PageSort.BLANK
          && signs.references() >= CONTINUED_LIST) {
        sorts.put(scan, before);
      }
    }
    double usualType =
        PageClues.median(
            scans.stream()
                .filter(page -> page.filling == Filling.TEXT)
                .mapToDouble(page -> page.usualType));
    // A cover often says what the title page does, and comes first.
    IntStream.range(0, Math.min(LAST_TITLE_SCAN, scans.size()))
        .takeWhile(scan -> !numbered.test(scan))
        .filter(
            scan ->
                !sorts.containsKey(scan)
                    && scans.get(scan).signs.imprint()
                    && scans.get(scan).largestType >= TITLE_TYPE * usualType)
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(scan -> scan > 0)
                .thenComparing(scan -> scans.get(scan).words))
        .ifPresent(scan -> sorts.put(scan, PageSort.TITLE_PAGE));
    return sorts;
  }
}
