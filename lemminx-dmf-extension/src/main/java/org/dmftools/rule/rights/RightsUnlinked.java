package org.dmftools.rule.rights;

import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.catalog.RightsUnlinkedText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A page's map links to the page's own rights metadata. In the main METS, the rules on maps do. */
public final class RightsUnlinked implements Check {

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.MAPS, Input.IDS);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
      checkLink(context, mets, copyright);
    }
  }

  private static void checkLink(CheckContext context, Mets mets, XmlElement copyright) {
    XmlElement amdSec = copyright.ancestor(Namespaces.METS, "amdSec");
    XmlElement section = copyright.ancestor(Namespaces.METS, "rightsMD");
    XmlElement map = mets.physicalMap();
    XmlElement div = map == null ? null : map.first("div");
    if (amdSec == null || section == null || div == null || amdSec.get("ID").isEmpty()) {
      return;
    }
    IdIndex ids = context.document().ids();
    boolean linked =
        Stream.of(amdSec, section)
            .anyMatch(target -> !ids.referencesTo(target.get("ID")).isEmpty());
    if (linked) {
      return;
    }
    String id = amdSec.get("ID");
    boolean only = mets.root().all("amdSec", "rightsMD").size() == 1;
    context
        .report(section.nameSpan(), RightsUnlinkedText.map(id))
        .unless(
            Prior.in(Stream.ofNullable(div.attribute("ADMID")).map(XmlAttribute::span).toList()))
        .fix(Fixes.setAttribute(div, "ADMID", (div.get("ADMID") + " " + id).strip(), only));
  }
}
