package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.ocr.OcrProposal.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the labels that best explain the numbers on a book's scans, and the types that are plain.
 */
public final class OcrLabels {
  private static final int FEWEST_NUMBERS = 3;

  /** Of the pages with text. */
  private static final double SMALLEST_SHARE = 0.15;

  /** Marks of sheets, and numbered poems, start anew too often. */
  private static final int NUMBERS_FOR_A_TURN = 5;

  /** Three well-read numbers that start at any height. */
  private static final double LOWEST_SCORE = 8;

  /** So many scans at either end may be the cover and what is pasted to it. */
  private static final int BINDING = 2;

  private OcrLabels() {}

  /** The scans are in the book's order. The time is about linear in their number. */
  public static OcrProposal propose(List<PageClues> scans, PaginationPolicy policy) {
    if (scans.stream().noneMatch(PageClues::isKnown)) {
      return OcrProposal.nothing(Outcome.NO_OCR, scans.size());
    }
    PageCount count = count(BookSide.of(scans));
    if (count == null) {
      return OcrProposal.nothing(Outcome.TOO_FEW_NUMBERS, scans.size());
    }
    LabelWriter writer =
        new LabelWriter(count, !policy.forbidden().contains(PaginationPolicy.Choice.RECTO_VERSO));
    Grounds grounds = new Grounds(count, writer);
    if (!isEnough(count, grounds.readCount())) {
      return OcrProposal.nothing(Outcome.TOO_FEW_NUMBERS, scans.size());
    }
    if (policy.forbidden().contains(PaginationPolicy.Choice.PAIRS) && BookSide.arePaired(scans)) {
      return OcrProposal.nothing(Outcome.PAIRS_FORBIDDEN, scans.size());
    }
    return new OcrProposal(
        Outcome.PROPOSED, pages(scans, count, writer, grounds), List.copyOf(count.breaks));
  }

  /** Counts pages or leaves, whichever explains more. */
  private static @Nullable PageCount count(List<BookSide> sides) {
    NumberEvidence ofPages = new NumberEvidence(sides, false);
    NumberEvidence ofLeaves = new NumberEvidence(sides, true);
    NumberChain pages = NumberChain.of(ofPages);
    NumberChain leaves = NumberChain.of(ofLeaves);
    boolean byLeaves = leaves.score() > pages.score();
    NumberChain best = byLeaves ? leaves : pages;
    return best.score() < LOWEST_SCORE || best.numbers().isEmpty()
        ? null
        : new PageCount(byLeaves ? ofLeaves : ofPages, best.numbers());
  }

  private static boolean isEnough(PageCount count, int read) {
    long withText =
        count.evidence.sides.stream()
            .filter(side -> side.page().filling == PageClues.Filling.TEXT || !side.page().isKnown())
            .count();
    return read >= FEWEST_NUMBERS
        && read >= NUMBERS_FOR_A_TURN * count.turns()
        && read * (count.evidence.leaves ? 2 : 1) >= SMALLEST_SHARE * withText;
  }

  private static List<ProposedPage> pages(
      List<PageClues> scans, PageCount count, LabelWriter writer, Grounds grounds) {
    List<BookSide> sides = count.evidence.sides;
    List<List<Integer>> sidesOfScans =
        List.copyOf(
            IntStream.range(0, sides.size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        side -> sides.get(side).scan(), TreeMap::new, Collectors.toList()))
                .values());
    // Of a scan's two sides, the one that says more speaks for it.
    List<Integer> speakers =
        sidesOfScans.stream()
            .map(
                own ->
                    Collections.max(
                        own,
                        Comparator.<Integer, Boolean>comparing(
                                side -> grounds.reading(side) != null)
                            .thenComparing(side -> count.folios[side] != null)))
            .toList();
    List<String> labels = writer.labels(sidesOfScans);
    Map<Integer, PageSort> sorts =
        PageSorts.of(scans, scan -> grounds.reading(speakers.get(scan)) != null);
    boolean findsPictures = scans.stream().anyMatch(page -> page.hasPicture);
    List<ProposedPage> pages = new ArrayList<>();
    for (int scan = 0; scan < scans.size(); scan++) {
      int side = speakers.get(scan);
      PageSort sort = sorts.get(scan);
      boolean uncounted = count.folios[side] == null;
      boolean outermost = (scan < BINDING && uncounted) || scan >= scans.size() - BINDING;
      pages.add(
          new ProposedPage(
              labels.get(scan),
              grounds.reading(side) != null,
              grounds.of(side),
              grounds.seen(side).map(NumberToken::text).orElse(""),
              grounds.clearNumber(side),
              sides.get(side).twin(),
              sort,
              sort == PageSort.BLANK && (outermost || (uncounted && !findsPictures)),
              grounds.numberAt(side)));
    }
    return List.copyOf(pages);
  }
}
