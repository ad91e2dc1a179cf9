package org.dmftools.rule.image;

import org.dmftools.catalog.ImageCompressionText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;

/** A master copy is lossless, and a user copy lossy (DMF 2). */
public final class ImageCompression implements ImageCheck {
  @Override
  public void run(CheckContext context, Examination examination, FileRole role) {
    if (examination instanceof Examination.Whole whole) {
      boolean reversible = whole.image().coding().reversible();
      if (role == FileRole.MC && !reversible) {
        context.report(START, ImageCompressionText.lossy());
      } else if (role == FileRole.UC && reversible) {
        // It may still have been cut short to a rate, which only decoding would show.
        context.report(START, ImageCompressionText.lossless()).atMost(Severity.WARNING);
      }
    }
  }
}
