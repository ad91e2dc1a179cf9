package org.dmftools.pagination.ocr;

import java.util.Collections;
import java.util.List;

/** The labels and types that a book's OCR suggests, with an entry for each scan. */
public record OcrProposal(Outcome outcome, List<ProposedPage> pages, List<CountBreak> breaks) {
  /** Whether anything is proposed, and if not, why. */
  public enum Outcome {
    PROPOSED,
    NO_OCR,
    TOO_FEW_NUMBERS,
    /** The scans bear two numbers, and the owner has ruled out such labels. */
    PAIRS_FORBIDDEN
  }

  static OcrProposal nothing(Outcome outcome, int scans) {
    return new OcrProposal(outcome, Collections.nCopies(scans, ProposedPage.NOTHING), List.of());
  }

  public boolean enough() {
    return outcome == Outcome.PROPOSED;
  }

  public List<String> labels() {
    return pages.stream().map(ProposedPage::label).toList();
  }
}
