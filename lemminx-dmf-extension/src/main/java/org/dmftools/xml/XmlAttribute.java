package org.dmftools.xml;

import com.google.common.collect.Lists;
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

  @Override
  public String paddedValue() {
    String value = value();
    return shape.isWrittenAsItReads() ? value : XmlText.padded(value, owner.source(), quotedSpan());
  }

  /** Whether it says where a schema is, which any element may do. */
  public boolean isLocationHint() {
    return !namespace().isEmpty()
        && (name().equals("xsi:schemaLocation") || name().equals("xsi:noNamespaceSchemaLocation"));
  }

  /** Everything between the quotes. */
  public Span quotedSpan() {
    return new Span(valueStart(), valueEnd());
  }

  /** The items of a list such as {@code ADMID}. */
  public List<String> items() {
    return shape.items(owner.source(), owner.start()).values();
  }

  /** Where each of the {@link #items} is written. */
  public List<Span> itemSpans() {
    int origin = owner.start();
    return Lists.transform(
        shape.items(owner.source(), origin).spans(),
        span -> new Span(origin + span.start(), origin + span.end()));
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
