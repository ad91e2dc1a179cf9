package org.dmftools.book;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.OcrText;
import org.dmftools.pagination.ocr.CountBreak;
import org.dmftools.pagination.ocr.OcrProposal;
import org.dmftools.pagination.ocr.ProposedPage;

/** Puts into words why a page gets its label. */
final class OcrReasons {
  private OcrReasons() {}

  static Message of(OcrProposal proposal, int scan) {
    ProposedPage page = proposal.pages().get(scan);
    return switch (page.ground()) {
      case NONE -> OcrText.reasonNone();
      case READ -> OcrText.reasonRead(page.seen());
      case READ_THROUGH_MISTAKES -> OcrText.reasonLookalike(page.seen());
      case MISREAD -> OcrText.reasonMisread(page.seen());
      case BETWEEN -> OcrText.reasonBetween();
      case BEFORE_FIRST -> OcrText.reasonBefore();
      case AFTER_LAST -> OcrText.reasonAfter();
      case BACK_OF_LEAF -> OcrText.reasonBack();
      case UNCOUNTED -> OcrText.reasonUncounted();
      case REPEATED -> OcrText.reasonRepeated(page.twin() + 1);
      case AFTER_GAP, AFTER_SHIFT ->
          ofBreak(
              proposal.breaks().stream()
                  .filter(each -> each.scan() == scan)
                  .findFirst()
                  .orElseThrow());
      case CONTRADICTED -> OcrText.reasonContradicted(page.seen());
      case READ_ALONE -> OcrText.reasonAlone(page.seen());
      case AMBIGUOUS -> OcrText.reasonAmbiguous();
      case BRACKETS_GUESSED -> OcrText.reasonBrackets();
      case FAR_FROM_NUMBERS -> OcrText.reasonFar();
      case NO_OCR -> OcrText.reasonNoOcr();
    };
  }

  private static Message ofBreak(CountBreak turn) {
    return turn.skipped() > 0
        ? OcrText.reasonGap(turn.before(), turn.after(), turn.skipped())
        : OcrText.reasonShift(turn.before(), turn.after());
  }
}
