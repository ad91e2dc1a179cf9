package org.dmftools.xml;

/** What holds a value: an attribute, or an element with text. */
public sealed interface XmlValue permits XmlElement, XmlAttribute {
  /** The local name; an attribute in a namespace has its usual prefix, as in {@code xlink:href}. */
  String name();

  /** The value, decoded, trimmed, and with accents composed. */
  String value();

  /** The value with the white space around it, which a schema's closed list does not forgive. */
  String paddedValue();

  /** Where the value is written, without quotes and padding. */
  Span valueSpan();

  Span nameSpan();

  /** The whole element or attribute. */
  Span span();

  /** The element itself, or the one that has the attribute. */
  default XmlElement nearestElement() {
    return this instanceof XmlAttribute attribute ? attribute.owner() : (XmlElement) this;
  }

  /** Where a finding about the value belongs: on the value, or on the name when it is empty. */
  default Span mark() {
    return value().isEmpty() ? nameSpan() : valueSpan();
  }
}
