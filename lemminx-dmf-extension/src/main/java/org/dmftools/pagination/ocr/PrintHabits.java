package org.dmftools.pagination.ocr;

import java.util.List;
import org.dmftools.pagination.ocr.PageClues.Filling;

/** Tells a page whose number the OCR lost from one that has none, by the book's numbered pages. */
final class PrintHabits {
  /** A chapter's opening begins lower than this below the usual first line, and has no number. */
  private static final double SUNK = 0.07;

  /** If the OCR loses fewer numbers than this, a page without one most likely has none. */
  private static final double OFTEN = 0.05;

  private final NumberEvidence evidence;
  private final double usualTop;
  private final boolean losesNumbers;

  PrintHabits(NumberEvidence evidence, List<ReadNumber> numbers) {
    this.evidence = evidence;
    usualTop =
        PageClues.median(
            numbers.stream()
                .mapToDouble(number -> evidence.sides.get(number.side()).page().textTop));
    int expected = 0;
    int lost = 0;
    for (int i = 1; i < numbers.size(); i++) {
      ReadNumber earlier = numbers.get(i - 1);
      int stride = evidence.leaves ? 2 : 1;
      for (int side = earlier.side() + stride; side <= numbers.get(i).side(); side += stride) {
        if (earlier.run().equals(numbers.get(i).run()) && isOrdinary(side)) {
          expected++;
          lost += side < numbers.get(i).side() && evidence.inPlace(side).isEmpty() ? 1 : 0;
        }
      }
    }
    losesNumbers = lost > OFTEN * expected;
  }

  /** Whether it is a page of text that begins where the numbered ones do. */
  boolean isOrdinary(int side) {
    PageClues page = evidence.sides.get(side).page();
    return page.filling == Filling.TEXT && page.textTop < usualTop + SUNK && !page.signs.imprint();
  }

  /** Whether the OCR found something that is, or was, the number. */
  boolean showsNumber(int side, Folio folio) {
    NumberEvidence.Backing backing = evidence.backing(side, folio);
    boolean inText = evidence.sides.get(side).page().filling == Filling.TEXT;
    if (backing == null) {
      return inText && evidence.inPlace(side).isPresent();
    }
    // On a title page or out of place, a 1 is as likely to mark the first sheet or chapter.
    if (folio.ordinal() == 1 && evidence.sides.get(side).page().signs.imprint()) {
      return false;
    }
    return backing.sighting().isInPlace()
        ? backing.isRead() || inText
        : backing.sighting().token().detached() && folio.ordinal() > 1;
  }

  /** Whether a number is likely to be there although the OCR shows none. */
  boolean hidesNumber(int side, Folio folio) {
    return losesNumbers && expectsNumber(side, folio);
  }

  /** Whether such a page would bear a number among numbered ones. */
  boolean expectsNumber(int side, Folio folio) {
    return isOrdinary(side) && folio.ordinal() > 1;
  }
}
