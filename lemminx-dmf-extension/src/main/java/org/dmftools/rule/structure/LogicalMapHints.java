package org.dmftools.rule.structure;

import java.util.List;
import org.dmftools.build.StructMaps;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.LostDiv;
import org.dmftools.rule.support.mets.LostDivs;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** The table reports a missing logical map or root div; the records give it its content. */
public final class LogicalMapHints implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LostDiv root = LostDivs.toOffer(context).root();
    if (root == null) {
      return;
    }
    Message title = StructureText.fixRestoreMap();
    XmlElement map = mets.logicalMap();
    XmlElement physical = mets.physicalMap();
    if (map != null) {
      Hints.child(context, map, "<div>", root.fix(title, div -> Edits.append(map, List.of(div))));
    } else if (physical != null) {
      Hints.child(
          context,
          mets.root(),
          "<structMap TYPE=\"LOGICAL\">",
          root.fix(title, div -> Edits.insertAfter(physical, List.of(StructMaps.logical(div)))));
    }
  }
}
