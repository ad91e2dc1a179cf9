package org.dmftools.rule.section;

import java.util.stream.Stream;
import org.dmftools.catalog.SectionTechnicalText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** Technical metadata belongs in the METS of its page, not in the main one (DMF 7.4). */
public final class SectionTechnical implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    for (XmlElement section : mets.root().children("amdSec")) {
      Stream.concat(section.children("techMD").stream(), section.children("digiprovMD").stream())
          .findFirst()
          .ifPresent(
              part -> context.report(part.nameSpan(), SectionTechnicalText.misplaced(part.name())));
    }
  }
}
