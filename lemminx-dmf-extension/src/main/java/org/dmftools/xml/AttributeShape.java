package org.dmftools.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An attribute without its place: offsets count from the start of its element. */
final class AttributeShape {
  final XmlName name;
  final int start;
  final int valueStart;
  final int valueEnd;
  final int end;
  private @Nullable String value;
  private @Nullable Items items;
  private boolean plain;

  record Items(List<String> values, List<Span> spans) {}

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
      String written = source.substring(elementStart + valueStart, elementStart + valueEnd);
      plain = XmlText.isPlain(written);
      known = plain ? written : XmlText.attributeValue(written);
      value = known;
    }
    return known;
  }

  /** Whether the value has been read, and is the very text between the quotes. */
  boolean isWrittenAsItReads() {
    return plain;
  }

  Items items(String source, int elementStart) {
    Items known = items;
    if (known == null) {
      known = split(source, elementStart);
      items = known;
    }
    return known;
  }

  private Items split(String source, int elementStart) {
    List<String> values = new ArrayList<>(1);
    List<Span> spans = new ArrayList<>(1);
    int end = elementStart + valueEnd;
    int from = elementStart + valueStart;
    for (int at = from; at <= end; at++) {
      int gap = at == end ? 1 : XmlText.spaceLength(source, at, end);
      if (gap > 0) {
        if (at > from) {
          boolean whole = at - from == valueEnd - valueStart;
          values.add(
              whole ? value(source, elementStart) : XmlText.value(source.substring(from, at)));
          spans.add(new Span(from - elementStart, at - elementStart));
        }
        from = at + gap;
      }
    }
    return new Items(List.copyOf(values), List.copyOf(spans));
  }
}
