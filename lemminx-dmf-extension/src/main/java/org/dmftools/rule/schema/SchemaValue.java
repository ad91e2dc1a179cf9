package org.dmftools.rule.schema;

import java.net.URI;
import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.SchemaText;
import org.dmftools.catalog.SchemaValueText;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.grammar.Violation;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * Each value is of the type or the list that its format gives, and text stands only where it may.
 */
final class SchemaValue {
  private SchemaValue() {}

  static void unexpectedText(Breach breach) {
    Span name = breach.node().nameSpan();
    breach.report(name, SchemaValueText.text(breach.node().name(), breach.format()), name);
  }

  static void spaceInEmpty(Breach breach) {
    XmlElement element = (XmlElement) breach.node();
    Span content = element.contentSpan();
    Draft draft =
        breach.report(
            element.nameSpan(), SchemaValueText.space(element.name(), breach.format()), content);
    if (content.of(element.source()).isBlank()) {
      draft.fix(Fix.safe(SchemaText.fixRemoveSpace(), () -> List.of(new Edit(content, ""))));
    }
  }

  static void bad(Breach breach) {
    XmlValue node = breach.node();
    Violation violation = breach.violation();
    boolean listed = violation.expected().contains(node.value());
    if (listed && !node.paddedValue().equals(node.value())) {
      Span written =
          node instanceof XmlAttribute attribute
              ? attribute.quotedSpan()
              : ((XmlElement) node).contentSpan();
      String bare = written.of(breach.context().document().text()).strip();
      breach
          .report(node.mark(), SchemaValueText.padded(Names.of(node), breach.format()), written)
          .fix(Fix.safe(SchemaText.fixRemoveSpace(), () -> List.of(new Edit(written, bare))));
      return;
    }
    if (node instanceof XmlAttribute type
        && type.name().equals("xsi:type")
        && type.owner().is(Namespaces.PREMIS, "object")) {
      badObjectType(breach, type);
      return;
    }
    if (violation.expected().isEmpty()) {
      breach.report(
          node.mark(),
          SchemaValueText.type(
              node.value(), Names.of(node), breach.format(), nameOf(violation.datatype())),
          node.span());
      return;
    }
    Draft draft =
        breach.report(
            node.mark(),
            SchemaValueText.listed(
                node.value(), Names.of(node), breach.format(), breach.expected()),
            node.span());
    Spelling.nearest(node.value(), violation.expected())
        .ifPresent(
            right ->
                draft.fix(
                    Fixes.changeValue(
                        breach.context(),
                        node,
                        right,
                        Spelling.fold(right).equals(Spelling.fold(node.value())))));
  }

  /** The value is a qualified name, and the DMF prints it without a prefix. */
  private static void badObjectType(Breach breach, XmlAttribute type) {
    String right = Edits.namesake(type.owner(), "file");
    breach
        .report(
            type.mark(),
            SchemaValueText.premisType(type.value(), right, type.owner().qualifiedName()),
            type.span())
        .fix(
            Fixes.changeValue(
                breach.context(),
                type,
                right,
                type.value().replaceFirst(".*:", "").equalsIgnoreCase("file")));
  }

  private static Message nameOf(Violation.Datatype datatype) {
    return switch (datatype) {
      case DATE_TIME -> SchemaText.typeDateTime();
      case INTEGER -> SchemaText.typeInteger();
      case NUMBER -> SchemaText.typeNumber();
      case NAME -> SchemaText.typeName();
      case URI -> SchemaText.typeUri();
      case OTHER -> SchemaText.typeOther();
    };
  }
}
