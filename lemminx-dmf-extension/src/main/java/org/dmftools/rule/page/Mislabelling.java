package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.document.Page;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.pagination.ocr.ProposedPage;

/**
 * A stretch of pages on which the OCR clearly reads other numbers than their labels.
 *
 * @param lastRight the last scan before it whose label the OCR bears out, or -1
 * @param pages those of its pages whose numbers were clearly read
 */
record Mislabelling(int lastRight, List<Page> pages) {
  private static final int FEWEST_PAGES = 3;

  /** A digit that the OCR takes for another stays wrong for ten pages. */
  private static final int LONGEST_MISREADING = 10;

  /**
   * Where no label agrees, so much of the book must be read: the numbers could be those of poems.
   */
  private static final double CONVINCING_SHARE = 0.3;

  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d*|[IVXLCDM]+");
  static final Pattern LETTERED = Pattern.compile("\\[[\\dIVXLCDM]+[a-z]+]");

  static List<Mislabelling> in(
      List<Page> pages, List<PageClues> clues, List<ProposedPage> proposed) {
    List<Mislabelling> found = new ArrayList<>(List.of(new Mislabelling(-1, new ArrayList<>())));
    for (Page page : pages) {
      ProposedPage read = proposed.get(page.index());
      if (read.clearNumber().isEmpty() || !claimsNumber(page, read)) {
        continue;
      }
      if (numbersIn(page).anyMatch(read.clearNumber()::equals)) {
        found.add(new Mislabelling(page.index(), new ArrayList<>()));
      } else {
        found.get(found.size() - 1).pages.add(page);
      }
    }
    boolean anyRight = found.size() > 1;
    return found.stream()
        .filter(
            each ->
                each.pages.size() >= FEWEST_PAGES
                    && !each.isOfSecondCount(pages, clues)
                    && !each.mayBeMisread(proposed))
        .filter(each -> anyRight ? !each.isInserted() : each.convinces(proposed))
        .toList();
  }

  Page first() {
    return pages.get(0);
  }

  Page last() {
    return pages.get(pages.size() - 1);
  }

  /**
   * An insert may have numbers of its own, and the owner need not follow those of leaves (1.1.8).
   */
  private static boolean claimsNumber(Page page, ProposedPage read) {
    return numbersIn(page).findAny().isPresent()
        && !LETTERED.matcher(page.label()).matches()
        && !(read.label().endsWith("r") && page.label().startsWith("["));
  }

  private static Stream<String> numbersIn(Page page) {
    return NUMBER.matcher(page.label()).results().map(MatchResult::group);
  }

  /** An offprint bears two counts, and the labels may follow either. */
  private boolean isOfSecondCount(List<Page> all, List<PageClues> clues) {
    long shown =
        all.subList(first().index(), last().index() + 1).stream()
            .filter(page -> numbersIn(page).anyMatch(clues.get(page.index())::shows))
            .count();
    return 5 * shown >= pages.size();
  }

  private boolean mayBeMisread(List<ProposedPage> proposed) {
    return pages.size() <= LONGEST_MISREADING
        && pages.stream()
            .allMatch(
                page -> {
                  String read = proposed.get(page.index()).clearNumber();
                  return read.length() > 1
                      && read.length() == page.label().length()
                      && page.label().endsWith(read.substring(read.length() - 1));
                });
  }

  /** Advertisements at the end, say, whose own numbers the labels pass over. */
  private boolean isInserted() {
    return pages.stream().allMatch(page -> page.label().startsWith("["));
  }

  private boolean convinces(List<ProposedPage> proposed) {
    return pages.stream()
            .filter(page -> Character.isDigit(proposed.get(page.index()).clearNumber().charAt(0)))
            .count()
        >= CONVINCING_SHARE * proposed.size();
  }
}
