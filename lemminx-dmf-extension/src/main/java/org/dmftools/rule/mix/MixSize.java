package org.dmftools.rule.mix;

import java.util.List;
import org.dmftools.catalog.MixSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.FileFigure;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;

/** A file's MIX record gives the same size as the fileSec. */
public final class MixSize implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (FileRole role : List.of(FileRole.MC, FileRole.ALTO)) {
      technical.file(role).ifPresent(file -> check(context, technical, file));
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
