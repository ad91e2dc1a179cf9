package org.dmftools.rule.schema;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.grammar.Violation;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** A violation of a grammar, with what its rules need to word it. */
record Breach(CheckContext context, Violation violation) {
  private static final int MOST_LISTED = 12;

  XmlValue node() {
    return violation.node();
  }

  /** Reports it, unless a rule of the standard has found an error at {@code place}. */
  @CanIgnoreReturnValue
  Draft report(Span span, Complaint complaint, Span place) {
    String own = complaint.rule().group();
    return draft(context, node(), span, complaint)
        .overruling(Prior.in(place).saying(other -> !other.rule().group().equals(own)));
  }

  /** A finding with the clause and the forecast of the node's format. */
  static Draft draft(CheckContext context, XmlValue node, Span span, Complaint complaint) {
    String format = formatOf(node);
    Draft draft = context.report(span, complaint).clause("DMF 1.4, " + format);
    return context.standard().validator().holdsToSchema(format) && isRead(context, node)
        ? draft.rejected()
        : draft;
  }

  /** The validator passes over the sections of a level that it has no profile for. */
  private static boolean isRead(CheckContext context, XmlValue node) {
    XmlElement element = node.nearestElement();
    XmlElement section = element.ancestor(Namespaces.METS, "dmdSec");
    return section == null
        || context.standard().validator().records().levels().stream()
            .anyMatch(level -> section.get("ID").contains(level.stem()));
  }

  /** The name as written, with its prefix. */
  String written() {
    return node().nameSpan().of(context.document().text());
  }

  /** What would have been right, cut to a readable length. */
  List<String> expected() {
    List<String> names = violation.expected();
    return names.size() <= MOST_LISTED
        ? names
        : Stream.concat(names.stream().limit(MOST_LISTED), Stream.of("…")).toList();
  }

  String format() {
    return formatOf(node());
  }

  /** The format of the record that the node stands in, whatever its own namespace. */
  static String formatOf(XmlValue node) {
    XmlElement record = node.nearestElement();
    for (XmlElement parent = record.parent();
        parent != null && !parent.is(Namespaces.METS, "xmlData");
        parent = parent.parent()) {
      record = parent;
    }
    return Namespaces.formatName(record.namespace())
        .orElse(record.namespace().isEmpty() ? "info.xml" : "ALTO");
  }
}
