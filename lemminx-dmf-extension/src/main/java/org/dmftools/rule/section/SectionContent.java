package org.dmftools.rule.section;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.SectionContentText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A {@code dmdSec} holds one MODS or Dublin Core record, and says which (DMF 7.3). */
public final class SectionContent implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading();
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

  /** Metadata are embedded, never referred to (DMF 7). */
  public static final class References implements Check {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
    }

    @Override
    public void run(CheckContext context) {
      XmlElement root = context.document().tree().root();
      if (root == null) {
        return;
      }
      Map<Boolean, List<XmlElement>> byWrap =
          Stream.concat(
                  root.children("dmdSec").stream(),
                  root.children("amdSec").stream().flatMap(all -> all.children().stream()))
              .filter(section -> section.first("mdRef") != null)
              .collect(Collectors.partitioningBy(section -> section.first("mdWrap") != null));
      // Where the tables ask for an mdWrap, they have missed it already.
      context.withUnreported(
          byWrap.getOrDefault(false, List.of()),
          section -> Prior.in(section.span()),
          (later, sections) ->
              report(later, sections, SectionContentText.referred(sections.size())));
      context.withUnreported(
          byWrap.getOrDefault(true, List.of()),
          section -> Prior.in(section.children("mdRef").stream().map(XmlElement::span).toList()),
          (later, sections) ->
              report(later, sections, SectionContentText.alsoReferred(sections.size()))
                  .atMost(Severity.WARNING)
                  .fix(
                      Fix.manual(
                          ValueText.fixRemoveElement("mdRef"),
                          () -> references(sections).stream().map(Edits::remove).toList())));
    }

    @CanIgnoreReturnValue
    private static Draft report(
        CheckContext context, List<XmlElement> sections, Complaint complaint) {
      return context.report(references(sections).get(0).nameSpan(), complaint).clause("DMF 7");
    }

    private static List<XmlElement> references(List<XmlElement> sections) {
      return sections.stream().flatMap(section -> section.children("mdRef").stream()).toList();
    }
  }
}
