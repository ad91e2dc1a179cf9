package org.dmftools.document;

import java.util.List;
import org.dmftools.xml.XmlElement;

/**
 * What the {@code part}s of a page's record say. A check of all pages reads these, which outlive an
 * edit elsewhere, and looks for the elements only where something is wrong.
 *
 * @param start the first {@code extent/start}; empty if there is none
 */
public record PageValues(List<String> numbers, List<String> indexes, String start) {
  public static PageValues of(ModsRecord record) {
    return record
        .mods()
        .remembered(
            PageValues.class,
            mods ->
                new PageValues(
                    record.pageNumbers().stream().map(XmlElement::value).toList(),
                    record.pageIndexes().stream().map(XmlElement::value).toList(),
                    mods.valueAt("part", "extent", "start")));
  }
}
