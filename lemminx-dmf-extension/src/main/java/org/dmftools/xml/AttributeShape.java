package org.dmftools.xml;

import org.jspecify.annotations.Nullable;

/** An attribute without its place: offsets count from the start of its element. */
final class AttributeShape {
  final XmlName name;
  final int start;
  final int valueStart;
  final int valueEnd;
  final int end;
  private @Nullable String value;

  AttributeShape(XmlName name, int start, int valueStart, int valueEnd, int end) {
    this.name = name;
    this.start = start;
    this.valueStart = valueStart;
    this.valueEnd = valueEnd;
    this.end = end;
  }

  String value(String source, int elementStart) {
    String known = value;
    if (known == null) {
      known =
          XmlText.attributeValue(
              source.substring(elementStart + valueStart, elementStart + valueEnd));
      value = known;
    }
    return known;
  }
}
