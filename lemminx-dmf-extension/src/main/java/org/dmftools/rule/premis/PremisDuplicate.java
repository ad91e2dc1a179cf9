package org.dmftools.rule.premis;

import org.dmftools.catalog.PremisDuplicateText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;

/** No two events of a page share an identifier. */
public final class PremisDuplicate implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    if (technical.isComplete()) {
      for (XmlElement value : PremisIdentifiers.of(technical, TechKind.EVENT).repeated()) {
        context.report(value.valueSpan(), PremisDuplicateText.event(value.value()));
      }
    }
  }
}
