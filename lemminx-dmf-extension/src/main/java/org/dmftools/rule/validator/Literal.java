package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dmftools.standard.Demand;
import org.dmftools.standard.Filter;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlValue;

/** Values and elements as the validator sees them: it trims nothing, and overlooks CDATA. */
public final class Literal {
  private static final Pattern CDATA = Pattern.compile("<!\\[CDATA\\[.*?]]>", Pattern.DOTALL);

  private Literal() {}

  public static String of(XmlValue node) {
    if (node instanceof XmlAttribute attribute) {
      return attribute.quotedSpan().equals(attribute.valueSpan()) && !attribute.value().isEmpty()
          ? attribute.value()
          : XmlText.decoded(text(attribute.owner(), attribute.quotedSpan()));
    }
    XmlElement element = (XmlElement) node;
    StringBuilder text = new StringBuilder();
    int from = element.contentSpan().start();
    for (XmlElement child : element.children()) {
      text.append(read(text(element, new Span(from, child.span().start()))));
      from = child.span().end();
    }
    String last = read(text(element, new Span(from, Math.max(from, element.contentSpan().end()))));
    return text.isEmpty() ? last : text + last;
  }

  /** An attribute as it is written; empty when there is none. */
  static String of(XmlElement element, String attribute) {
    XmlAttribute written = element.attribute(attribute);
    return written == null ? "" : of(written);
  }

  /** Whether padding or CDATA makes the validator read another value than a person does. */
  static boolean isMisread(XmlValue node) {
    return !of(node).equals(node.value());
  }

  private static String text(XmlElement element, Span span) {
    return element.source().substring(span.start(), span.end());
  }

  /** CDATA counts only beside plain text. */
  private static String read(String written) {
    return written.startsWith("<![CDATA[") && CDATA.matcher(written).replaceAll("").isEmpty()
        ? ""
        : XmlText.decoded(written);
  }

  /** The children that a demand picks. */
  static List<XmlElement> picked(XmlElement parent, Demand demand) {
    String namespace = demand.namespaceBelow(parent.namespace());
    List<XmlElement> named =
        namespace.equals(parent.namespace())
            ? parent.children(demand.name())
            : parent.children().stream().filter(each -> each.is(namespace, demand.name())).toList();
    return named.isEmpty() || demand.filters().isEmpty()
        ? named
        : named.stream().filter(each -> passes(each, demand, Literal::of)).toList();
  }

  static boolean passes(XmlElement element, Demand demand, Function<XmlValue, String> reading) {
    for (Filter filter : demand.filters()) {
      boolean found = false;
      for (XmlValue node : tested(element, filter)) {
        String value = reading.apply(node);
        // An element without text has no value to compare.
        boolean textless =
            value.isEmpty()
                && node instanceof XmlElement
                && (filter.path().isEmpty() || !filter.values().isEmpty());
        found |= !textless && filter.finds(value);
      }
      if (found == filter.negated()) {
        return false;
      }
    }
    return true;
  }

  /** The nodes whose values a filter looks at. */
  static List<XmlValue> tested(XmlElement element, Filter filter) {
    String name = filter.attribute();
    List<XmlValue> nodes = new ArrayList<>(1);
    for (XmlElement end : element.all(filter.path().toArray(String[]::new))) {
      XmlValue node = name == null ? end : end.attribute(name);
      if (node != null) {
        nodes.add(node);
      }
    }
    return nodes;
  }
}
