package org.dmftools.grammar.quick;

import java.util.List;
import org.dmftools.xml.XmlElement;

/** The children of one element, and the type that its pattern has given each. */
final class ChildElements {
  static final ChildElements NONE = new ChildElements(List.of());

  final XmlElement[] elements;
  final ElementType[] types;

  ChildElements(List<XmlElement> children) {
    elements = new XmlElement[children.size()];
    types = new ElementType[elements.length];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = children.get(i);
    }
  }
}
