package org.dmftools.rule.premis;

import java.util.regex.Pattern;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PremisText;
import org.dmftools.document.Subject;
import org.dmftools.document.TechRecord;
import org.dmftools.standard.Spelling;

/** The events of a page's history that must be recorded (DMF 7.4.2). */
enum RequiredEvent {
  DIGITIZATION("capture/digitization", Subject.SCAN),
  MASTER_CREATION("migration/MC_creation", Subject.MASTER),
  ALTO_CREATION("capture/XML_creation", Subject.ALTO),
  DELETION("deletion/PS_deletion", Subject.SCAN);

  private static final Pattern OF_OCR = Pattern.compile("xml|alto|txt|ocr");

  private final String detail;
  private final Subject subject;

  RequiredEvent(String detail, Subject subject) {
    this.detail = detail;
    this.subject = subject;
  }

  String type() {
    return detail.substring(0, detail.indexOf('/'));
  }

  String detail() {
    return detail;
  }

  Subject subject() {
    return subject;
  }

  Message label() {
    return switch (this) {
      case DIGITIZATION -> PremisText.eventDigitization();
      case MASTER_CREATION -> PremisText.eventMasterCreation();
      case ALTO_CREATION -> PremisText.eventAltoCreation();
      case DELETION -> PremisText.eventDeletion();
    };
  }

  /** The wording of eventDetail is only recommended, so the type is enough where it can be. */
  boolean isRecordedBy(TechRecord event) {
    String written = Spelling.fold(event.element().valueAt("eventDetail"));
    if (!Spelling.fold(event.element().valueAt("eventType")).equals(type())) {
      return false;
    }
    return switch (this) {
      case DIGITIZATION -> !OF_OCR.matcher(written).find();
      case ALTO_CREATION -> OF_OCR.matcher(written).find() && !written.contains("txt");
      default -> true;
    };
  }
}
