package org.dmftools.rule.premis;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PremisIdText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.SectionNumbering;
import org.dmftools.rule.support.TechSections;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.xml.XmlAttribute;

/** The section of an object, event or agent has an ID of the prescribed form and number. */
public final class PremisId implements PageMetsCheck {
  @Override
  public Scope scope() {
    return MeantIds.scope(DocumentKind.PAGE_METS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    SectionNumbering numbering = new SectionNumbering(context);
    for (TechRecord record : TechSections.of(context, technical).placed()) {
      if (record.kind() == TechKind.MIX) {
        continue;
      }
      String right = numbering.replacementFor(record);
      XmlAttribute id = record.section().attribute("ID");
      if (id != null && !SectionNumbering.fits(record)) {
        numbering.report(id, complaint(record, right), right, true);
      }
    }
  }

  private static Complaint complaint(TechRecord record, String right) {
    TechKind kind = record.kind();
    String id = record.sectionId();
    if (kind != TechKind.OBJECT) {
      return PremisIdText.form(id, kind.elementName(), kind.id(1), kind.id(2));
    }
    return record.subject() == Subject.OTHER
        ? PremisIdText.further(id)
        : PremisIdText.fixed(id, record.subject().label(), right);
  }
}
