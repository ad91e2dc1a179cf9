package org.dmftools.rule.mix;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.MixSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.FileFigure;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlElement;

/** A file's MIX record gives the same size as the fileSec, and the scan's the same as PREMIS. */
public final class MixSize implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (FileRole role : List.of(FileRole.MC, FileRole.ALTO)) {
      technical.file(role).ifPresent(file -> check(context, technical, file));
    }
    sizeOfScan(technical, TechKind.MIX, "BasicDigitalObjectInformation", "fileSize")
        .ifPresent(
            inMix ->
                sizeOfScan(technical, TechKind.OBJECT, "objectCharacteristics", "size")
                    .ifPresent(inPremis -> compare(context, inMix, inPremis)));
  }

  private static Optional<XmlElement> sizeOfScan(
      TechnicalMetadata technical, TechKind kind, String... path) {
    return technical
        .find(kind, Subject.SCAN)
        .map(scan -> scan.element().first(path))
        .filter(size -> WholeNumbers.size(size.value()).isPresent());
  }

  /** The scan is gone, so no fix can tell which figure is right. */
  private static void compare(CheckContext context, XmlElement inMix, XmlElement inPremis) {
    if (!WholeNumbers.size(inMix.value()).equals(WholeNumbers.size(inPremis.value()))) {
      context
          .report(inMix.valueSpan(), MixSizeText.scan(inMix.value(), inPremis.value()))
          .unless(Prior.in(List.of(inMix.span(), inPremis.span())));
    }
  }

  private static void check(CheckContext context, TechnicalMetadata technical, MetsFile file) {
    List<XmlElement> sizes =
        FileFigure.copiesIn(
            technical, file, TechKind.MIX, "BasicDigitalObjectInformation", "fileSize");
    new FileFigure(file.element().attribute("SIZE"), sizes)
        .reportDisagreement(context, MixSizeText::other);
  }
}
