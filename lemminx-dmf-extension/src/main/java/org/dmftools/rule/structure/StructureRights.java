package org.dmftools.rule.structure;

import java.util.Objects;
import org.dmftools.catalog.StructureRightsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** The physical map refers to the rights metadata, if there is any (DMF 8). */
public final class StructureRights implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS, Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    XmlElement physical = mets.physicalMap();
    XmlElement whole = physical == null ? null : physical.first("div");
    XmlElement rights = mets.root().first("amdSec", "rightsMD");
    String id = rights == null ? "" : Objects.requireNonNull(rights.parent()).get("ID");
    if (whole == null || id.isEmpty()) {
      return;
    }
    if (whole.attribute("ADMID") == null) {
      context
          .report(whole.nameSpan(), StructureRightsText.missing(id))
          .fix(Fixes.setAttribute(whole, "ADMID", id, true));
    } else if (whole.get("ADMID").isEmpty()) {
      Hints.value(context, whole, "ADMID", id, true);
    }
  }
}
