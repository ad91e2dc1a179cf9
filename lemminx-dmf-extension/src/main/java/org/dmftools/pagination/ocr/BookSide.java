package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What bears one number: a scan, or half of one that shows two pages or two numbered columns.
 *
 * @param spare whether it is half of a wide scan among single pages, which may be one page after
 *     all
 * @param twin the nearby scan that has the same text, or -1
 */
record BookSide(
    int scan, PageClues page, List<NumberToken> tokens, boolean half, boolean spare, int twin) {
  /** Both sides of a leaf, a spread or a few of them are scanned again. */
  private static final int FARTHEST_TWIN = 8;

  private static final double WIDER = 1.6;

  static List<BookSide> of(List<PageClues> scans) {
    boolean paired = arePaired(scans);
    double width =
        PageClues.median(scans.stream().filter(PageClues::isKnown).mapToDouble(page -> page.width));
    double height =
        PageClues.median(
            scans.stream().filter(PageClues::isKnown).mapToDouble(page -> page.height));
    int[] twins = twins(scans);
    List<BookSide> sides = new ArrayList<>();
    for (int scan = 0; scan < scans.size(); scan++) {
      PageClues page = scans.get(scan);
      boolean wide = page.width > WIDER * width && page.height < 1.25 * height;
      if (paired ? !page.isKnown() || WIDER * page.width > width : wide) {
        for (boolean left : List.of(true, false)) {
          List<NumberToken> own =
              page.tokens.stream().filter(token -> token.isLeft() == left).toList();
          sides.add(new BookSide(scan, page, own, true, !paired, twins[scan]));
        }
      } else {
        sides.add(new BookSide(scan, page, page.tokens, false, false, twins[scan]));
      }
    }
    return sides;
  }

  /** Whether the book's scans mostly bear two numbers. */
  static boolean arePaired(List<PageClues> scans) {
    long pairs = scans.stream().filter(BookSide::bearsPair).count();
    return pairs >= 2
        && pairs >= 0.15 * scans.stream().filter(page -> !page.tokens.isEmpty()).count();
  }

  private static boolean bearsPair(PageClues page) {
    for (NumberToken left : page.tokens) {
      for (NumberToken right : page.tokens) {
        if (left.isLeft()
            && !right.isLeft()
            && left.detached()
            && right.detached()
            && NumberPlaces.areLevel(left.area(), right.area())
            && left.exact()
                .map(value -> new NumberToken.Value(value.numerals(), value.number() + 1, true))
                .filter(right.readings()::contains)
                .isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  /** A text that comes three times is a form, not a page scanned twice. */
  private static int[] twins(List<PageClues> scans) {
    int[] twins = new int[scans.size()];
    int[] likes = new int[scans.size()];
    for (int later = 0; later < scans.size(); later++) {
      for (int earlier = Math.max(0, later - FARTHEST_TWIN); earlier < later; earlier++) {
        if (scans.get(later).sketch.isLike(scans.get(earlier).sketch)) {
          twins[later] = earlier;
          twins[earlier] = later;
          likes[later]++;
          likes[earlier]++;
        }
      }
    }
    return IntStream.range(0, twins.length)
        .map(i -> likes[i] == 1 && likes[twins[i]] == 1 ? twins[i] : -1)
        .toArray();
  }

  boolean repeatsEarlierScan() {
    return twin >= 0 && twin < scan;
  }

  /** Where a token stands on the page, which is not where it stands on a scan of two. */
  PageArea placeOf(NumberToken token) {
    PageArea area = token.area();
    return half
        ? new PageArea(
            2 * area.x() - (token.isLeft() ? 0 : 1), area.y(), 2 * area.width(), area.height())
        : area;
  }
}
