package org.dmftools.document;

import java.util.List;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A page of the physical structure map.
 *
 * @param index its position among the pages, from 0
 * @param record its MODS record, paired by {@code DMDID} or else by position
 */
public record Page(int index, XmlElement div, @Nullable ModsRecord record) {
  private static final PageValues WITHOUT_RECORD = new PageValues(List.of(), List.of(), "");

  /** What its record says of its number and position. */
  public PageValues values() {
    return record == null ? WITHOUT_RECORD : PageValues.of(record);
  }

  public String id() {
    return div.get("ID");
  }

  public String label() {
    return div.get("ORDERLABEL");
  }

  public String type() {
    return div.get("TYPE");
  }
}
