package org.dmftools.rule.premis;

import java.util.Locale;
import org.dmftools.catalog.PremisFileTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlAttribute;

/** Each file of a page has the MIMETYPE of its kind. */
public final class PremisFileType implements PageMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.FILES);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (FileRole role : ListedFiles.ROLES) {
      technical.file(role).ifPresent(file -> check(context, file, role));
    }
  }

  private static void check(CheckContext context, MetsFile file, FileRole role) {
    XmlAttribute href = file.href();
    if (href == null || !href.value().toLowerCase(Locale.ROOT).endsWith(role.extension())) {
      return;
    }
    XmlAttribute type = file.element().attribute("MIMETYPE");
    String right =
        role == FileRole.MC ? "image/jp2" : role == FileRole.ALTO ? "text/xml" : "text/plain";
    if (type != null && !type.value().equals(right)) {
      context
          .report(type.mark(), PremisFileTypeText.other(type.value(), role.label(), right))
          .unless(Prior.in(type.span()))
          .asCause();
    }
    Hints.value(context, file.element(), "MIMETYPE", right, true);
  }
}
