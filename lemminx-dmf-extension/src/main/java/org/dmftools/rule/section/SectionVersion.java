package org.dmftools.rule.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.SectionVersionText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** {@code MDTYPEVERSION} is the version of the MODS record that it wraps. */
public final class SectionVersion implements MainMetsCheck {
  private record Departure(XmlAttribute stated, XmlAttribute own) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading();
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    Map<List<String>, List<Departure>> alike = new LinkedHashMap<>();
    for (ModsRecord record : mets.records()) {
      XmlElement wrap = record.mods().ancestor(Namespaces.METS, "mdWrap");
      XmlAttribute stated = wrap == null ? null : wrap.attribute("MDTYPEVERSION");
      XmlAttribute own = record.mods().attribute("version");
      if (stated != null && own != null && !stated.value().equals(own.value())) {
        alike
            .computeIfAbsent(List.of(stated.value(), own.value()), unused -> new ArrayList<>())
            .add(new Departure(stated, own));
      }
    }
    for (List<Departure> departures : alike.values()) {
      context.withUnreported(
          departures,
          each -> Prior.in(List.of(each.stated().span(), each.own().span())),
          SectionVersion::report);
    }
    List<XmlAttribute> ofDublinCore =
        mets.sections().stream()
            .filter(section -> section.format() == Section.Format.DC)
            .flatMap(section -> section.element().children("mdWrap").stream())
            .flatMap(wrap -> Stream.ofNullable(wrap.attribute("MDTYPEVERSION")))
            .toList();
    context.withUnreported(
        ofDublinCore,
        version -> Prior.in(version.owner().startTagSpan()),
        SectionVersion::reportOnDublinCore);
  }

  private static void report(CheckContext context, List<Departure> departures) {
    Departure first = departures.get(0);
    String version = first.own().value();
    context
        .report(
            first.stated().mark(),
            SectionVersionText.differs(first.stated().value(), version, departures.size()))
        .fix(
            Fix.manual(
                ValueText.fixChange(version),
                () ->
                    departures.stream()
                        .map(each -> Edits.setValue(each.stated(), version))
                        .toList()));
  }

  /** The attribute is meant for MODS, but does no harm elsewhere. */
  private static void reportOnDublinCore(CheckContext context, List<XmlAttribute> versions) {
    context
        .report(versions.get(0).span(), SectionVersionText.dublinCore(versions.size()))
        .atMost(Severity.INFO)
        .fix(
            Fix.manual(
                ValueText.fixRemoveAttribute("MDTYPEVERSION"),
                () -> versions.stream().map(Edits::remove).toList()));
  }
}
