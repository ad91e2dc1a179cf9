package org.dmftools.rule.structure;

import org.dmftools.catalog.StructurePartText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.LostDivs;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.RecordSections;
import org.dmftools.rule.support.mets.TracedDescriptions;
import org.dmftools.xml.XmlElement;

/** The record of each inner part has a div in the logical map (DMF 7.6.1.2). */
public final class StructurePart implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    XmlElement owner = LogicalMap.of(context.facts()).owner();
    if (owner == null) {
      return;
    }
    MeantIds ids = TracedDescriptions.of(context.facts()).trace().ids();
    for (LostDivs.Unplaced part : LostDivs.toOffer(context).parts()) {
      XmlElement section = RecordSections.sectionOf(part.record());
      String id = ids.of(section);
      Draft draft =
          context.report(
              section.nameSpan(), StructurePartText.missing(id, part.record().level().divType()));
      if (part instanceof LostDivs.InNewDiv added) {
        draft.fix(added.div().appendTo(owner));
      } else if (part instanceof LostDivs.InBareDiv bare) {
        // A finding on the div tells of the same fault, and only needs the ID.
        draft
            .fix(Fixes.setAttribute(bare.div(), "DMDID", id, false))
            .unless(Prior.in(bare.div().startTagSpan()));
        Hints.value(context, bare.div(), "DMDID", id, false);
      }
    }
  }
}
