package org.dmftools.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The pages and the records that the divs of a main METS name, as it is written. */
public final class PageLinks {
  private final DmfDocument document;

  /** For each {@code xlink:from}, its links by the index of their page. */
  private final Map<String, Map<Integer, List<XmlElement>>> bySource = new LinkedHashMap<>();

  public PageLinks(DmfDocument document, Mets mets) {
    this.document = document;
    for (XmlElement link : mets.links()) {
      XmlElement target = document.ids().element(link.get("xlink:to"));
      Page page = target == null ? null : mets.pageOf(target);
      if (page != null) {
        bySource
            .computeIfAbsent(link.get("xlink:from"), from -> new TreeMap<>())
            .computeIfAbsent(page.index(), index -> new ArrayList<>())
            .add(link);
      }
    }
  }

  public Map<String, Map<Integer, List<XmlElement>>> bySource() {
    return bySource;
  }

  /** The links of a logical div by the index of their page, in order. */
  public Map<Integer, List<XmlElement>> of(XmlElement logicalDiv) {
    return bySource.getOrDefault(logicalDiv.get("ID"), new TreeMap<>());
  }

  /** The record that the div's DMDID names first. */
  public @Nullable ModsRecord recordOf(XmlElement div) {
    XmlElement section = document.ids().element(div.get("DMDID").replaceFirst("(?s)\\s.*", ""));
    return section == null ? null : document.recordAround(section);
  }
}
