package org.dmftools.check.technical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.catalog.PremisMdtypeText;
import org.dmftools.catalog.PremisSectionText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each record of a page's METS stands in the right section, with the right ID and MDTYPE. */
public final class AmdSectionCheck implements Check {
  /** Any other name is misspelt, which the grammar reports. */
  private static final Set<String> SECTIONS =
      Set.of("techMD", "digiprovMD", "rightsMD", "sourceMD");

  @Override
  public void run(CheckContext context) {
    TechnicalMetadata technical = context.analysis().bindings().technical();
    if (technical == null) {
      return;
    }
    for (XmlElement section : technical.unreadSections()) {
      for (XmlElement content : TechnicalMetadata.contentOf(section)) {
        context.report(
            content.nameSpan(),
            PremisSectionText.unknown(content.qualifiedName(), Namespaces.PREMIS, Namespaces.MIX));
      }
    }
    Set<XmlElement> sections = new HashSet<>();
    List<TechRecord> placed = new ArrayList<>();
    for (TechRecord record : technical.all()) {
      if (record.embedded()) {
        continue;
      }
      if (!sections.add(record.section())) {
        context.report(
            record.element().nameSpan(), PremisSectionText.shared(record.kind().sectionName()));
      } else if (SECTIONS.contains(record.section().name())
          && !record.section().name().equals(record.kind().sectionName())) {
        context.report(
            record.section().nameSpan(),
            PremisSectionText.misplaced(record.element().name(), record.kind().sectionName()));
      } else {
        checkMdType(context, record);
        placed.add(record);
      }
    }
    new SectionIds(context, technical).check(placed);
    sections.stream()
        .map(XmlElement::parent)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparingInt(amdSec -> amdSec.span().start()))
        .skip(1)
        .findFirst()
        .ifPresent(second -> context.report(second.nameSpan(), PremisSectionText.second()));
  }

  private static void checkMdType(CheckContext context, TechRecord record) {
    XmlElement wrap = record.section().first("mdWrap");
    XmlAttribute type = wrap == null ? null : wrap.attribute("MDTYPE");
    String right = record.kind().mdType();
    if (type != null && !type.value().equals(right) && !context.isReported(type.span())) {
      context.report(
          type.mark(), PremisMdtypeText.other(type.value(), record.element().name(), right));
    }
    if (wrap != null) {
      Hints.value(context, wrap, "MDTYPE", right, true);
    }
  }
}
