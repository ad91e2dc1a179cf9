package org.dmftools.rule.dc;

import org.dmftools.catalog.DcCancelledIdentifierText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.xml.XmlElement;

/** An identifier that MODS marks as invalid is not in Dublin Core, where it would pass as valid. */
public final class DcCancelledIdentifier extends DublinCoreCheck {
  @Override
  void judge(CheckContext context, Compared compared) {
    for (XmlElement element : compared.comparison().cancelled()) {
      context
          .report(element.mark(), DcCancelledIdentifierText.present(element.value()))
          .fix(Fixes.remove(element, true))
          .fix(compared.refresh());
    }
  }
}
