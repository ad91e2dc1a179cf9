package org.dmftools.rule.premis;

import java.util.List;
import org.dmftools.catalog.PremisFixityText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.FileFigure;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A file's PREMIS object gives the same size and checksum as the fileSec. */
public final class PremisFixity implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (FileRole role : ListedFiles.DESCRIBED) {
      technical
          .file(role)
          .ifPresent(
              file -> {
                checkSize(context, technical, file);
                checkDigest(context, technical, file);
              });
    }
  }

  private static void checkSize(CheckContext context, TechnicalMetadata technical, MetsFile file) {
    List<XmlElement> sizes =
        FileFigure.copiesIn(technical, file, TechKind.OBJECT, "objectCharacteristics", "size");
    new FileFigure(file.element().attribute("SIZE"), sizes)
        .reportDisagreement(context, PremisFixityText::size);
  }

  private static void checkDigest(
      CheckContext context, TechnicalMetadata technical, MetsFile file) {
    XmlAttribute type = file.element().attribute("CHECKSUMTYPE");
    if (type == null) {
      return;
    }
    String algorithm = Spelling.fold(type.value());
    List<XmlElement> digests =
        FileFigure.copiesIn(technical, file, TechKind.OBJECT, "objectCharacteristics", "fixity")
            .stream()
            .filter(
                fixity -> Spelling.fold(fixity.valueAt("messageDigestAlgorithm")).equals(algorithm))
            .flatMap(fixity -> fixity.children("messageDigest").stream())
            .toList();
    new FileFigure(file.element().attribute("CHECKSUM"), digests)
        .reportDisagreement(context, PremisFixityText::digest)
        .ifPresent(draft -> draft.unless(Prior.in(type.span())));
  }
}
