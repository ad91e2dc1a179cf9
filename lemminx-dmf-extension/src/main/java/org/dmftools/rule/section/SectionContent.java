package org.dmftools.rule.section;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.SectionContentText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Section;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A {@code dmdSec} holds one MODS or Dublin Core record, and says which (DMF 7.3). */
public final class SectionContent implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    mets.sections().forEach(section -> check(context, section));
  }

  private static void check(CheckContext context, Section section) {
    XmlElement wrap = section.element().first("mdWrap");
    XmlElement data = section.element().first("mdWrap", "xmlData");
    if (wrap == null || data == null || data.children().isEmpty()) {
      return;
    }
    XmlElement record = section.record();
    if (record == null) {
      reportForeign(context, section, data.children().get(0)).unless(Prior.in(wrap.startTagSpan()));
      return;
    }
    checkType(context, wrap, section.format().name());
    Objects.requireNonNull(record.parent()).children().stream()
        .filter(other -> !other.equals(record))
        .findFirst()
        .ifPresent(other -> context.report(other.nameSpan(), SectionContentText.several()));
  }

  private static Draft reportForeign(CheckContext context, Section section, XmlElement content) {
    boolean dc = section.format() == Section.Format.DC;
    String name = dc ? "dc" : "mods";
    String namespace = dc ? Namespaces.OAI_DC : Namespaces.MODS;
    String written = content.qualifiedName();
    Draft draft =
        context.report(content.nameSpan(), SectionContentText.foreign(written, name, namespace));
    if (content.namespace().equals(namespace)
        && Names.meant(content.name(), List.of(name)).isPresent()) {
      draft
          .fix(Fixes.rename(content, written.substring(0, written.indexOf(':') + 1) + name))
          .asCause();
    }
    return draft;
  }

  private static void checkType(CheckContext context, XmlElement wrap, String format) {
    XmlAttribute type = wrap.attribute("MDTYPE");
    if (type != null && !type.value().isEmpty() && !type.value().equals(format)) {
      context
          .report(type.valueSpan(), SectionContentText.type(type.value(), format))
          .unless(Prior.in(type.valueSpan()));
    }
    // The same fix mends this finding, and the table's on a missing or unknown type.
    Hints.value(context, wrap, "MDTYPE", format, true);
  }
}
