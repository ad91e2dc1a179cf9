package org.dmftools.document;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Matches elements with rows and their selectors. */
public final class RowMatching {
  private RowMatching() {}

  /** The row of a child element: the first selector that it matches, else the plain row. */
  public static @Nullable Row rowOf(XmlElement child, Row parentRow) {
    XmlElement parent = child.parent();
    if (parent == null || !child.namespace().equals(childNamespace(parent))) {
      return null;
    }
    Row plain = null;
    for (Row row : parentRow.children(child.name())) {
      Selector selector = row.selector();
      if (selector == null) {
        plain = row;
      } else if (matches(child, selector)) {
        return row;
      }
    }
    return plain;
  }

  /** The namespace of the children that an element's table lists. */
  public static String childNamespace(XmlElement parent) {
    return parent.namespace().equals(Namespaces.OAI_DC) ? Namespaces.DC : parent.namespace();
  }

  /** Whether an element is what a row asks for. */
  public static boolean fulfils(XmlElement element, Row row) {
    Selector selector = row.selector();
    return element.name().equals(row.name()) && (selector == null || matches(element, selector));
  }

  /** The values in an element that a selector tests. */
  public static List<XmlValue> tested(XmlElement element, Selector selector) {
    List<XmlValue> values = new ArrayList<>(1);
    String attribute = selector.attribute();
    for (XmlElement target : element.all(selector.path().toArray(String[]::new))) {
      XmlValue value = attribute == null ? target : target.attribute(attribute);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  private static boolean matches(XmlElement element, Selector selector) {
    for (XmlValue value : tested(element, selector)) {
      if (selector.accepts(value.value())) {
        return true;
      }
    }
    return false;
  }
}
