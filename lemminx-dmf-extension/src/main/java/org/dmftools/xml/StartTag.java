package org.dmftools.xml;

import org.dmftools.xml.ElementShape.Closing;

/** A start tag as it was read. Without its closing bracket, it ends with its last attribute. */
final class StartTag {
  final XmlName name;
  final NamespaceScope scope;
  final AttributeShape[] attributes;
  final int length;

  /** How the element ends if nothing more of it follows. */
  final Closing closing;

  StartTag(
      XmlName name,
      NamespaceScope scope,
      AttributeShape[] attributes,
      int length,
      Closing closing) {
    this.name = name;
    this.scope = scope;
    this.attributes = attributes;
    this.length = length;
    this.closing = closing;
  }
}
