package org.dmftools.pagination.ocr;

import java.util.List;
import java.util.function.IntFunction;

/**
 * What the OCR found on one scan.
 *
 * @param width in any unit that the book's scans share, like the height
 * @param pictures the share of the scan that its pictures cover
 */
public record PageLayout(double width, double height, List<Line> lines, double pictures) {
  /** A line of at least one word. Only a few of a page's words are asked for their areas. */
  public record Line(PageArea area, List<String> words, IntFunction<PageArea> areaOfWord) {}
}
