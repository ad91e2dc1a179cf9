package org.dmftools.rule.page;

import java.util.HashMap;
import java.util.Map;
import org.dmftools.document.Mets;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Finds the pages that the structure links give to a supplement. */
final class Supplements {
  private Supplements() {}

  /** For each page of a supplement, by the page's ID, the supplement's logical div. */
  static Map<String, XmlElement> byPageId(Mets mets) {
    Map<String, XmlElement> byDivId = new HashMap<>();
    for (XmlElement div : mets.logicalDivs()) {
      if (mets.levels().ofDivType(div.get("TYPE")).filter(Level::isAnnex).isPresent()
          && !mets.isOwningAnnex(div)) {
        div.walk(inner -> byDivId.put(inner.get("ID"), div));
      }
    }
    byDivId.remove("");
    Map<String, XmlElement> byPageId = new HashMap<>();
    for (XmlElement link : mets.links()) {
      XmlElement supplement = byDivId.get(link.get("xlink:from"));
      if (supplement != null) {
        byPageId.putIfAbsent(link.get("xlink:to"), supplement);
      }
    }
    return byPageId;
  }
}
