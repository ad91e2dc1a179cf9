package org.dmftools.rule.image;

import org.dmftools.catalog.ImageDamagedText;
import org.dmftools.catalog.ImageText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Defect;
import org.dmftools.jpeg2000.Examination;

/** The boxes and marker segments of an image are whole and lawful (ISO/IEC 15444-1). */
public final class ImageDamaged implements ImageCheck {
  @Override
  public void run(CheckContext context, Examination examination, FileRole role) {
    if (examination instanceof Examination.Broken broken) {
      Defect defect = broken.defect();
      context.report(
          START,
          defect.kind() == Defect.Kind.CUT_OFF
              ? ImageDamagedText.cutOff(defect.offset())
              : ImageDamagedText.broken(describe(defect), defect.offset()));
    } else if (examination instanceof Examination.Whole whole) {
      whole.flaw().ifPresent(flaw -> reportFlaw(context, flaw));
    }
  }

  private static void reportFlaw(CheckContext context, Defect flaw) {
    if (flaw.kind().isHarmless()) {
      context.report(START, ImageDamagedText.harmless(describe(flaw))).atMost(Severity.INFO);
    } else {
      context.report(START, ImageDamagedText.invalid(describe(flaw)));
    }
  }

  private static Message describe(Defect defect) {
    return switch (defect.kind()) {
      case CUT_OFF, LENGTH -> ImageText.defectLength(defect.part());
      case NO_MARKER -> ImageText.defectNoMarker();
      case MISSING -> ImageText.defectMissing(defect.part());
      case MISSING_TILES -> ImageText.defectMissingTiles();
      case REPEATED -> ImageText.defectRepeated(defect.part());
      case MISPLACED -> ImageText.defectMisplaced(defect.part());
      case VALUE -> ImageText.defectValue(defect.part(), defect.detail());
      case CONTRADICTION -> ImageText.defectContradiction(defect.detail());
      case MALFORMED_XML -> ImageText.defectXml();
      case ICC_PROFILE -> ImageText.defectIcc(defect.part());
      case SURPLUS_TILE_PARTS -> ImageText.defectSurplus();
      case TRAILING_BYTES -> ImageText.defectTrailing(defect.detail());
    };
  }
}
