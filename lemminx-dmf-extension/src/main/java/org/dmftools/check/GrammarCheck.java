package org.dmftools.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.SchemaAttributeText;
import org.dmftools.catalog.SchemaElementText;
import org.dmftools.catalog.SchemaValueText;
import org.dmftools.check.mets.DcIds;
import org.dmftools.document.RowMatching;
import org.dmftools.grammar.Violation;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * Reports what breaks a format's own grammar, unless a DMF rule has already spoken of that node.
 */
public final class GrammarCheck implements Check {
  private static final int MOST_LISTED = 12;
  private static final Map<String, String> FORMATS =
      Map.of(
          Namespaces.METS,
          "METS",
          Namespaces.MODS,
          "MODS",
          Namespaces.OAI_DC,
          "Dublin Core",
          Namespaces.DC,
          "Dublin Core",
          Namespaces.PREMIS,
          "PREMIS",
          Namespaces.MIX,
          "MIX",
          Namespaces.COPYRIGHT,
          "copyrightMD");

  @Override
  public void run(CheckContext context) {
    List<Violation> violations =
        Violations.of(context.facts()).all().stream()
            .filter(violation -> !isKnown(violation, context))
            .toList();
    for (Violation violation : violations) {
      String format = formatOf(violation.node());
      report(violation, format, context).clause("DMF 1.4, " + format);
    }
  }

  private static boolean isKnown(Violation violation, CheckContext context) {
    XmlValue node = violation.node();
    return switch (violation.kind()) {
      case BAD_VALUE -> context.isReported(node.span());
      case UNEXPECTED_ATTRIBUTE -> context.isReported(node.span()) || DcIds.isPrescribed(node);
      case MISSING_ATTRIBUTE -> context.isReported(((XmlElement) node).startTagSpan());
      default -> context.isReported(node.nameSpan());
    };
  }

  private static Draft report(Violation violation, String format, CheckContext context) {
    XmlValue node = violation.node();
    List<String> expected = violation.expected();
    return switch (violation.kind()) {
      case UNEXPECTED_ELEMENT -> unexpected("schema.element", violation, format, context);
      case UNEXPECTED_ATTRIBUTE -> unexpected("schema.attribute", violation, format, context);
      case OUT_OF_ORDER ->
          context.report(node.nameSpan(), SchemaElementText.order(node.name(), format, expected));
      case MISSING_ELEMENT ->
          context.report(
              node.nameSpan(), SchemaElementText.missing(node.name(), format, shortened(expected)));
      case MISSING_ATTRIBUTE ->
          context.report(
              node.nameSpan(), SchemaAttributeText.missing(node.name(), format, expected));
      case UNEXPECTED_TEXT ->
          context.report(node.nameSpan(), SchemaValueText.text(node.name(), format));
      case BAD_VALUE -> badValue(violation, format, context);
    };
  }

  private static Draft unexpected(
      String rule, Violation violation, String format, CheckContext context) {
    XmlValue node = violation.node();
    String written = node.nameSpan().of(context.document().text());
    XmlElement parent =
        node instanceof XmlAttribute attribute ? attribute.owner() : ((XmlElement) node).parent();
    String place = parent == null ? "" : parent.name();
    Optional<String> meant =
        Names.meant(node.name(), violation.expected())
            .filter(name -> !isRepetition(node, name))
            .flatMap(name -> parent == null ? Optional.of(name) : asWritten(node, parent, name))
            .filter(name -> !name.equals(written));
    if (meant.isPresent()) {
      return context
          .report(rule + ".misspelt", node.nameSpan(), written, format, meant.get())
          .fix(Fixes.rename(node, meant.get()))
          .asCause();
    }
    return context.report(rule + ".unexpected", node.nameSpan(), written, format, place);
  }

  /** A second x beside a y is one x too many, not a misspelt y. */
  private static boolean isRepetition(XmlValue node, String meant) {
    XmlElement parent = node instanceof XmlElement element ? element.parent() : null;
    return parent != null && parent.children(node.name()).size() > 1 && parent.first(meant) != null;
  }

  /** The name with the document's prefix; none for an attribute that cannot take it. */
  private static Optional<String> asWritten(XmlValue node, XmlElement parent, String name) {
    if (node instanceof XmlElement) {
      return Optional.of(qualified(parent, name));
    }
    if (parent.attribute(name) != null) {
      return Optional.empty();
    }
    String namespace = Namespaces.ofAttribute(name);
    return namespace.isEmpty()
        ? Optional.of(name)
        : Optional.ofNullable(parent.attributePrefixOf(namespace))
            .map(prefix -> prefix + name.substring(name.indexOf(':')));
  }

  private static String qualified(XmlElement parent, String name) {
    String prefix = parent.elementPrefixOf(RowMatching.childNamespace(parent));
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private static Draft badValue(Violation violation, String format, CheckContext context) {
    XmlValue node = violation.node();
    if (violation.expected().isEmpty()) {
      return context.report(
          node.mark(),
          SchemaValueText.type(
              node.value(),
              Names.of(node),
              format,
              Message.of("schema.type." + violation.datatype())));
    }
    Draft draft =
        context.report(
            node.mark(),
            SchemaValueText.listed(
                node.value(), Names.of(node), format, shortened(violation.expected())));
    Spelling.nearest(node.value(), violation.expected())
        .ifPresent(
            right ->
                draft.fix(
                    Fixes.changeValue(
                        context,
                        node,
                        right,
                        Spelling.fold(right).equals(Spelling.fold(node.value())))));
    return draft;
  }

  private static List<String> shortened(List<String> names) {
    return names.size() <= MOST_LISTED
        ? names
        : Stream.concat(names.stream().limit(MOST_LISTED), Stream.of("…")).toList();
  }

  /** The format of the record that a node stands in, whatever its own namespace. */
  private static String formatOf(XmlValue node) {
    XmlElement record =
        node instanceof XmlAttribute attribute ? attribute.owner() : (XmlElement) node;
    for (XmlElement parent = record.parent();
        parent != null && !parent.is(Namespaces.METS, "xmlData");
        parent = parent.parent()) {
      record = parent;
    }
    return FORMATS.getOrDefault(
        record.namespace(), record.namespace().isEmpty() ? "info.xml" : "ALTO");
  }
}
