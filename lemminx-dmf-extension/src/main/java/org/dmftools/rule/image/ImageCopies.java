package org.dmftools.rule.image;

import java.util.Objects;
import org.dmftools.catalog.ImageCopiesText;
import org.dmftools.catalog.ImageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.PackageView;
import org.dmftools.standard.ImageParameter;

/** A user copy has the size, resolution and colours of its master copy (DMF 2 and 7.8). */
public final class ImageCopies implements ImageCheck {
  @Override
  public void run(CheckContext context, Examination examination, FileRole role) {
    PackageView pack = Objects.requireNonNull(context.analysis().pack());
    if (role == FileRole.UC && examination instanceof Examination.Whole user) {
      pack.beside(context.document(), FileRole.MC)
          .flatMap(pack::image)
          .ifPresent(master -> compare(context, pack, user.image(), master));
    }
  }

  private static void compare(
      CheckContext context, PackageView pack, Jp2Image user, Jp2Image master) {
    if (!user.size().equals(master.size())) {
      Draft draft =
          context.report(
              START,
              ImageCopiesText.differs(ImageText.parameterSize(), user.size(), master.size()));
      boolean apartFromOcr =
          pack.beside(context.document(), FileRole.ALTO)
              .flatMap(pack::altoPage)
              .filter(
                  page ->
                      page.fits(master.size(), master.resolution())
                          && !page.fits(user.size(), user.resolution()))
              .isPresent();
      if (apartFromOcr) {
        draft.clause("DMF 7.8");
      } else {
        draft.atMost(Severity.WARNING);
      }
    } else if (user.resolution().isPresent() && master.resolution().isPresent()) {
      double own = user.resolution().get().lower();
      double original = master.resolution().get().lower();
      if (!ImageValues.isSameResolution(own, original)) {
        warn(
            context,
            ImageParameter.RESOLUTION,
            ImageValues.shown(own),
            ImageValues.shown(original));
      }
    }
    if (user.depths().size() != master.depths().size()) {
      warn(context, ImageParameter.COMPONENTS, user.depths().size(), master.depths().size());
    } else if (!user.depths().equals(master.depths())) {
      warn(context, ImageParameter.DEPTH, ImageValues.depthOf(user), ImageValues.depthOf(master));
    }
  }

  private static void warn(
      CheckContext context, ImageParameter parameter, Object user, Object master) {
    context
        .report(START, ImageCopiesText.differs(parameter.label(), user, master))
        .atMost(Severity.WARNING);
  }
}
