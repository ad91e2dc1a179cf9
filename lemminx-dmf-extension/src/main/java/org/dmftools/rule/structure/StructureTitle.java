package org.dmftools.rule.structure;

import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureTitleText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.RecordSections;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A div above the owner of the pages has a DMDID just when its level has a record. */
public final class StructureTitle implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    for (XmlElement div : logical.divs()) {
      Level level = logical.level(div);
      if (level != null && level.isShared()) {
        check(context, div, level);
      }
    }
  }

  private static void check(CheckContext context, XmlElement div, Level level) {
    RecordSections sections = RecordSections.of(context.facts());
    MeantIds ids = TracedLinks.of(context.facts()).trace().ids();
    XmlElement own = sections.first(level);
    XmlAttribute written = div.attribute("DMDID");
    if (written == null && own != null) {
      context
          .report(div.nameSpan(), StructureTitleText.missing(ids.of(own), level.divType()))
          .fix(Fixes.setAttribute(div, "DMDID", ids.of(own), true))
          .unless(Prior.in(div.startTagSpan()));
    } else if (written != null && own == null && sections.named(written.value(), ids) != null) {
      context
          .report(written.nameSpan(), StructureTitleText.needless(level.divType()))
          .atMost(Severity.WARNING)
          .fix(Fixes.remove(written, false));
    }
  }
}
