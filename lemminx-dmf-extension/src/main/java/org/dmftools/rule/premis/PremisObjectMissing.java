package org.dmftools.rule.premis;

import org.dmftools.catalog.PremisObjectMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.FileRole;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.TechPriors;
import org.dmftools.xml.XmlElement;

/** A page has a PREMIS object for its scan, its master copy and its ALTO, if it has one. */
final class PremisObjectMissing {
  private PremisObjectMissing() {}

  static void checkAny(CheckContext context, TechnicalMetadata technical, XmlElement amdSec) {
    if (technical.all().isEmpty()) {
      context
          .report(amdSec.nameSpan(), PremisObjectMissingText.all())
          .unless(Prior.in(amdSec.nameSpan()));
    }
  }

  static void check(
      CheckContext context, TechnicalMetadata technical, XmlElement amdSec, Subject subject) {
    boolean exists = subject != Subject.ALTO || technical.file(FileRole.ALTO).isPresent();
    if (exists && technical.find(TechKind.OBJECT, subject).isEmpty()) {
      String id = TechKind.OBJECT.id(subject.number());
      // The ADMID that still names the missing record is right, and is no second fault.
      context
          .report(amdSec.nameSpan(), PremisObjectMissingText.one(subject.label(), id))
          .replacing(TechPriors.onReferencesTo(context, id));
    }
  }
}
