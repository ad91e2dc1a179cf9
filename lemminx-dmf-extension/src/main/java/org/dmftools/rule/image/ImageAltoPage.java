package org.dmftools.rule.image;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.catalog.ImageAltoPageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.AltoPage;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.XmlElement;

/** The page in ALTO has the size of the image that readers see (DMF 7.8). */
public final class ImageAltoPage {
  /** Straightening a page before the OCR may move its edges by this share. */
  private static final double SLIGHT = 0.01;

  private ImageAltoPage() {}

  /** Against the images. Where they differ and one of them fits, the fault is the copies'. */
  public static final class InAlto implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.ALTO).reading(Input.WHOLE_FILE, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {
      DmfDocument document = context.document();
      AltoPage page = AltoPage.of(document).orElse(null);
      Map<FileRole, Jp2Image> copies = new LinkedHashMap<>();
      for (FileRole role : List.of(FileRole.UC, FileRole.MC)) {
        pack.beside(document, role)
            .flatMap(pack::image)
            .ifPresent(image -> copies.put(role, image));
      }
      if (page == null
          || copies.isEmpty()
          || copies.values().stream()
              .anyMatch(image -> page.fits(image.size(), image.resolution()))) {
        return;
      }
      Map.Entry<FileRole, Jp2Image> shown = copies.entrySet().iterator().next();
      Extent image = shown.getValue().size();
      Extent own = page.inPixels(shown.getValue().resolution()).orElseThrow();
      XmlElement element = Objects.requireNonNull(AltoPage.elementIn(document));
      boolean certain = shown.getKey() == FileRole.UC && !own.isNear(image, SLIGHT);
      context
          .report(element.nameSpan(), ImageAltoPageText.image(own, shown.getKey().label(), image))
          .atMost(certain ? Severity.ERROR : Severity.WARNING);
    }
  }

  /** Against the MIX record, where the image itself cannot tell. */
  public static final class InMix implements PageMetsCheck {
    @Override
    public Scope scope() {
      return MasterMix.SCOPE;
    }

    @Override
    public void run(CheckContext context, TechnicalMetadata technical) {
      PackageView pack = context.analysis().pack();
      List<MasterMix> records = MasterMix.allIn(technical);
      if (pack == null
          || records.isEmpty()
          || MasterMix.listed(technical, FileRole.MC, pack).flatMap(pack::image).isPresent()) {
        return;
      }
      MasterMix record = records.get(records.size() - 1);
      AltoPage page =
          MasterMix.listed(technical, FileRole.ALTO, pack).flatMap(pack::altoPage).orElse(null);
      Extent image = record.size().orElse(null);
      if (page != null && image != null && !page.fits(image, record.resolution())) {
        XmlElement width = record.basic("imageWidth").get(0);
        context
            .report(
                width.mark(),
                ImageAltoPageText.mix(image, page.inPixels(record.resolution()).orElseThrow()))
            .unless(Prior.in(width.span()))
            .atMost(Severity.WARNING);
      }
    }
  }
}
