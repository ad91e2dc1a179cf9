package org.dmftools.rule.premis;

import org.dmftools.catalog.PremisMdtypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.TechSections;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The MDTYPE of a section names the format of the record inside. */
public final class PremisMdtype implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (TechRecord record : TechSections.of(context, technical).placed()) {
      XmlElement wrap = record.section().first("mdWrap");
      if (wrap == null) {
        continue;
      }
      XmlAttribute type = wrap.attribute("MDTYPE");
      String right = record.kind().mdType();
      if (type != null && !type.value().equals(right)) {
        context
            .report(
                type.mark(), PremisMdtypeText.other(type.value(), record.element().name(), right))
            .unless(Prior.in(type.span()));
      }
      Hints.value(context, wrap, "MDTYPE", right, true);
    }
  }
}
