package org.dmftools.rule.premis;

import java.util.List;
import org.dmftools.catalog.PremisEventMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Subject;
import org.dmftools.document.TechRecord;
import org.dmftools.rule.support.TechPriors;
import org.dmftools.xml.XmlElement;

/** Each required event of a page's history is recorded. */
final class PremisEventMissing {
  private PremisEventMissing() {}

  static void check(
      CheckContext context,
      XmlElement amdSec,
      RequiredEvent required,
      TechRecord object,
      List<TechRecord> events) {
    if (events.stream().noneMatch(required::isRecordedBy) && !hasOwnOrigin(object, events)) {
      context
          .report(
              amdSec.nameSpan(),
              PremisEventMissingText.one(required.label(), required.type(), required.detail()))
          .unless(TechPriors.onLinksOf(object));
    }
  }

  /** An event that ALTO names as its origin is the wanted one, whatever its eventDetail says. */
  private static boolean hasOwnOrigin(TechRecord object, List<TechRecord> events) {
    return object.subject() == Subject.ALTO
        && object.element().first("relationship", "relatedEventIdentification") != null
        && events.stream().filter(RequiredEvent.DIGITIZATION::isRecordedBy).count() > 1;
  }
}
