package org.dmftools.rule.mix;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.MixIdText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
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

/** The section of a MIX record has the number of the same image's PREMIS object. */
public final class MixId implements PageMetsCheck {
  @Override
  public Scope scope() {
    return MeantIds.scope(DocumentKind.PAGE_METS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    SectionNumbering numbering = new SectionNumbering(context);
    for (TechRecord record : TechSections.of(context, technical).placed()) {
      if (record.kind() != TechKind.MIX) {
        continue;
      }
      String right = numbering.replacementFor(record);
      XmlAttribute id = record.section().attribute("ID");
      if (id == null) {
        continue;
      }
      boolean further = record.subject() == Subject.OTHER;
      if (!SectionNumbering.fits(record)) {
        Complaint complaint =
            further
                ? MixIdText.further(id.value())
                : MixIdText.fixed(id.value(), record.subject().label(), right);
        // A free number need not be that of the further record's object.
        numbering.report(id, complaint, right, !further);
      } else if (further && technical.isComplete()) {
        checkPairing(context, record, id);
      }
    }
  }

  private static void checkPairing(CheckContext context, TechRecord record, XmlAttribute id) {
    String objectId = TechKind.OBJECT.id(record.number());
    if (context.document().ids().element(objectId) == null) {
      context
          .report(id.mark(), MixIdText.unpaired(id.value(), objectId))
          .unless(Prior.in(id.span()));
    }
  }
}
