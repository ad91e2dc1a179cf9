package org.dmftools.rule.mix;

import org.dmftools.catalog.MixRecordMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.TechPriors;
import org.dmftools.xml.XmlElement;

/** Both images of a page, the scan and the master copy, have a MIX record. */
public final class MixRecordMissing {
  private MixRecordMissing() {}

  public static void check(
      CheckContext context, TechnicalMetadata technical, XmlElement amdSec, Subject subject) {
    if (subject != Subject.ALTO && technical.find(TechKind.MIX, subject).isEmpty()) {
      String id = TechKind.MIX.id(subject.number());
      // The ADMID that still names the missing record is right, and is no second fault.
      context
          .report(amdSec.nameSpan(), MixRecordMissingText.one(subject.label(), id))
          .replacing(TechPriors.onReferencesTo(context, id));
    }
  }
}
