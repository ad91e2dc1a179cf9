package org.dmftools.rule.premis;

import java.util.List;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.mix.MixRecordMissing;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;

/**
 * Goes through what DMF 7.4 asks of a page, file by file and then event by event. Most of these
 * findings stand on the amdSec, and are to be read in that order.
 */
public final class RequiredRecords implements PageMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.IDS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    XmlElement amdSec = technical.mets().root().first("amdSec");
    if (amdSec == null || !technical.unreadSections().isEmpty()) {
      return;
    }
    PremisObjectMissing.checkAny(context, technical, amdSec);
    if (!technical.isComplete()) {
      return;
    }
    for (Subject subject : List.of(Subject.SCAN, Subject.MASTER, Subject.ALTO)) {
      PremisObjectMissing.check(context, technical, amdSec, subject);
      MixRecordMissing.check(context, technical, amdSec, subject);
    }
    MixRecordMissing.checkFurther(
        context,
        technical,
        technical.all(TechKind.OBJECT).stream()
            .filter(object -> object.subject() == Subject.OTHER)
            .filter(object -> PremisObjectSurplus.roleOf(technical, object).isEmpty())
            .toList());
    List<TechRecord> events = technical.all(TechKind.EVENT);
    if (events.stream().anyMatch(event -> event.element().valueAt("eventType").isEmpty())) {
      return;
    }
    for (RequiredEvent required : RequiredEvent.values()) {
      technical
          .find(TechKind.OBJECT, required.subject())
          .ifPresent(
              object -> {
                PremisEventMissing.check(context, amdSec, required, object, events);
                PremisScanLink.check(context, required, object, events);
              });
    }
  }
}
