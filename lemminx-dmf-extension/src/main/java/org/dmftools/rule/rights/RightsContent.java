package org.dmftools.rule.rights;

import java.util.Objects;
import org.dmftools.catalog.RightsContentText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A rightsMD holds a copyrightMD record. */
public final class RightsContent implements Check {

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    for (XmlElement section : mets.root().all("amdSec", "rightsMD")) {
      for (XmlElement content : TechnicalMetadata.contentOf(section)) {
        if (!content.is(Namespaces.COPYRIGHT, "copyright")) {
          context
              .report(
                  content.nameSpan(),
                  RightsContentText.other(content.qualifiedName(), Namespaces.COPYRIGHT))
              .unless(Prior.in(section.nameSpan()));
        }
      }
    }
  }
}
