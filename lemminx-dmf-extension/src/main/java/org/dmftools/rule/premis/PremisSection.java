package org.dmftools.rule.premis;

import java.util.Comparator;
import java.util.Objects;
import org.dmftools.catalog.PremisSectionText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.TechSections;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Each record of a page's METS has a section of its own, of the right kind, in one amdSec. */
public final class PremisSection implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (XmlElement section : technical.unreadSections()) {
      for (XmlElement content : TechnicalMetadata.contentOf(section)) {
        context.report(
            content.nameSpan(),
            PremisSectionText.unknown(content.qualifiedName(), Namespaces.PREMIS, Namespaces.MIX));
      }
    }
    TechSections sections = TechSections.of(context, technical);
    for (TechRecord record : sections.sharing()) {
      context.report(
          record.element().nameSpan(), PremisSectionText.shared(record.kind().sectionName()));
    }
    for (TechRecord record : sections.misplaced()) {
      context.report(
          record.section().nameSpan(),
          PremisSectionText.misplaced(record.element().name(), record.kind().sectionName()));
    }
    technical.all().stream()
        .map(record -> Objects.requireNonNull(record.section().parent()))
        .distinct()
        .sorted(Comparator.comparingInt(amdSec -> amdSec.span().start()))
        .skip(1)
        .findFirst()
        .ifPresent(second -> context.report(second.nameSpan(), PremisSectionText.second()));
  }
}
