package org.dmftools.pagination.ocr;

import org.jspecify.annotations.Nullable;

/**
 * What is proposed for one scan.
 *
 * @param label empty when the book gives too little to go by
 * @param read whether the label's number was read on the page, and not inferred
 * @param seen what the OCR has in the number's place, or empty
 * @param clearNumber the label's number if it was read exactly and in the book's usual place, else
 *     empty
 * @param twin for a {@link Ground#REPEATED} scan, the one that it repeats
 * @param typeDoubtful whether an empty page may rather be of the binding, or a picture that the OCR
 *     missed
 * @param numberAt where the number was read, or where like pages have theirs
 */
public record ProposedPage(
    String label,
    boolean read,
    Ground ground,
    String seen,
    String clearNumber,
    int twin,
    @Nullable PageSort type,
    boolean typeDoubtful,
    @Nullable PageArea numberAt) {
  static final ProposedPage NOTHING =
      new ProposedPage("", false, Ground.NONE, "", "", -1, null, false, null);
}
