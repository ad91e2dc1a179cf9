package org.dmftools.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An attribute with its place in the text. Namespace declarations are not attributes here. */
public final class XmlAttribute implements XmlValue {
  private final XmlElement owner;
  private final AttributeShape shape;

  XmlAttribute(XmlElement owner, AttributeShape shape) {
    this.owner = owner;
    this.shape = shape;
  }

  public XmlElement owner() {
    return owner;
  }

  public String namespace() {
    return shape.name.namespace();
  }

  public String localName() {
    return shape.name.local();
  }

  @Override
  public String name() {
    return shape.name.usual();
  }

  @Override
  public String value() {
    return shape.value(owner.source(), owner.start());
  }

  @Override
  public Span valueSpan() {
    return XmlText.trimmed(owner.source(), valueStart(), valueEnd());
  }

  /** Everything between the quotes. */
  public Span quotedSpan() {
    return new Span(valueStart(), valueEnd());
  }

  /** The items of a list such as {@code ADMID}, as written; {@code owner().valueOf} reads one. */
  public List<Span> itemSpans() {
    List<Span> items = new ArrayList<>(1);
    int from = valueStart();
    for (int at = from; at <= valueEnd(); at++) {
      int gap = at == valueEnd() ? 1 : XmlText.spaceLength(owner.source(), at, valueEnd());
      if (gap > 0) {
        if (at > from) {
          items.add(new Span(from, at));
        }
        from = at + gap;
      }
    }
    return items;
  }

  public char quote() {
    return owner.source().charAt(valueStart() - 1) == '\'' ? '\'' : '"';
  }

  @Override
  public Span nameSpan() {
    return new Span(start(), start() + shape.name.qualified().length());
  }

  @Override
  public Span span() {
    return new Span(start(), owner.start() + shape.end);
  }

  private int start() {
    return owner.start() + shape.start;
  }

  private int valueStart() {
    return owner.start() + shape.valueStart;
  }

  private int valueEnd() {
    return owner.start() + shape.valueEnd;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof XmlAttribute attribute
        && shape == attribute.shape
        && owner.equals(attribute.owner);
  }

  @Override
  public int hashCode() {
    return start();
  }
}
