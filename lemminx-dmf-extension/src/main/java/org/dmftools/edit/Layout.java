package org.dmftools.edit;

import java.util.List;
import java.util.Optional;
import org.dmftools.xml.XmlElement;

/**
 * Reads a document's own layout from around an element.
 *
 * <p>A lead is the line end and indentation before an element; it is empty where elements share a
 * line.
 */
public final class Layout {
  public static final String DEFAULT_INDENT = "  ";

  private Layout() {}

  public static String leadOf(XmlElement element) {
    String text = element.source();
    int start = element.span().start();
    int from = start;
    while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
      from--;
    }
    if (text.startsWith("\r\n", from - 2)) {
      return text.substring(from - 2, start);
    }
    if (text.startsWith("\n", from - 1) || text.startsWith("\r", from - 1)) {
      return text.substring(from - 1, start);
    }
    return element.parent() == null ? lineEndOf(text) : "";
  }

  /** The lead for a new child. */
  public static String childLeadOf(XmlElement parent) {
    if (!parent.children().isEmpty()) {
      return leadOf(parent.children().get(0));
    }
    String own = leadOf(parent);
    return own.isEmpty() ? "" : own + indentAround(parent);
  }

  /** One level of indentation. */
  public static String indentAround(XmlElement element) {
    return shownIndent(element, element.children()).orElse(DEFAULT_INDENT);
  }

  /** The level of indentation that these children, or the elements around them, show. */
  public static Optional<String> shownIndent(XmlElement element, List<XmlElement> children) {
    for (XmlElement current = element; current != null; current = current.parent()) {
      List<XmlElement> inside = current.equals(element) ? children : current.children();
      String outer = leadOf(current);
      String inner = inside.isEmpty() ? "" : leadOf(inside.get(0));
      if (!outer.isEmpty() && inner.startsWith(outer)) {
        return Optional.of(inner.substring(outer.length()));
      }
    }
    return Optional.empty();
  }

  /** The quote that attributes near an element use. */
  public static char quoteAround(XmlElement element) {
    for (XmlElement current = element; current != null; current = current.parent()) {
      if (!current.attributes().isEmpty()) {
        return current.attributes().get(0).quote();
      }
    }
    return '"';
  }

  private static String lineEndOf(String text) {
    int newline = text.indexOf('\n');
    return newline < 0 ? "" : text.startsWith("\r", newline - 1) ? "\r\n" : "\n";
  }
}
