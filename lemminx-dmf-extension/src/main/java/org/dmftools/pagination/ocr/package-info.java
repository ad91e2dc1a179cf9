/** Proposes labels and types from what the OCR found on each page. Start at {@link OcrLabels}. */
package org.dmftools.pagination.ocr;
