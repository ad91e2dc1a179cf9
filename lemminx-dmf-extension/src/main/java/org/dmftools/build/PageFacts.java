package org.dmftools.build;

import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.PageEdits;
import org.dmftools.xml.XmlElement;

/**
 * What a page's div and its record both say of it.
 *
 * @param order its position among the scans, as it is to be written
 */
public record PageFacts(String order, String label, String type) {
  /** What the div of a page says. */
  public static PageFacts of(Page page) {
    String order = page.div().get("ORDER");
    return new PageFacts(
        order.isEmpty() ? Integer.toString(page.index() + 1) : order, page.label(), page.type());
  }

  /** What the record of a page says; empty where it says nothing. */
  public static PageFacts of(ModsRecord record, String order) {
    return new PageFacts(
        order,
        record.pageNumbers().stream().findFirst().map(XmlElement::value).orElse(""),
        PageEdits.typedElements(record).stream()
            .findFirst()
            .map(typed -> typed.get("type"))
            .orElse(""));
  }
}
