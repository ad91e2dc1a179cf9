package org.dmftools.rule.image;

import org.dmftools.catalog.ImageFormatText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;

/** An image is a JP2 file (DMF 2). */
public final class ImageFormat implements ImageCheck {
  @Override
  public void run(CheckContext context, Examination examination, FileRole role) {
    if (examination instanceof Examination.Foreign foreign) {
      context.report(
          START,
          switch (foreign.format()) {
            case EMPTY -> ImageFormatText.empty();
            case ZEROS -> ImageFormatText.zeros();
            case TEXT -> ImageFormatText.text();
            case J2K -> ImageFormatText.bare();
            case UNKNOWN -> ImageFormatText.unknown();
            default -> ImageFormatText.other(foreign.format());
          });
    }
  }
}
