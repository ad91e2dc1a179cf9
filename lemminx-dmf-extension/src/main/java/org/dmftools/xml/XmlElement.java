package org.dmftools.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dmftools.xml.ElementShape.Closing;
import org.jspecify.annotations.Nullable;

/**
 * A read-only element with its place in the text. It may be half typed. These are made on demand,
 * so compare them with {@code equals}.
 */
public final class XmlElement implements XmlValue {
  private final String source;
  private final @Nullable XmlElement parent;
  private final ElementShape shape;
  private final int start;

  XmlElement(String source, @Nullable XmlElement parent, ElementShape shape, int start) {
    this.source = source;
    this.parent = parent;
    this.shape = shape;
    this.start = start;
  }

  int start() {
    return start;
  }

  /** The text of the whole document. */
  public String source() {
    return source;
  }

  public @Nullable XmlElement parent() {
    return parent;
  }

  /** The nearest element around this one with that name. */
  public @Nullable XmlElement ancestor(String namespace, String localName) {
    XmlElement candidate = parent;
    while (candidate != null && !candidate.is(namespace, localName)) {
      candidate = candidate.parent;
    }
    return candidate;
  }

  public String namespace() {
    return shape.name.namespace();
  }

  @Override
  public String name() {
    return shape.name.local();
  }

  public String qualifiedName() {
    return shape.name.qualified();
  }

  public boolean is(String namespace, String localName) {
    return shape.name.local().equals(localName) && shape.name.namespace().equals(namespace);
  }

  public List<XmlAttribute> attributes() {
    AttributeShape[] shapes = shape.attributes;
    return shapes.length == 0
        ? List.of()
        : new IndexedList<>(shapes.length) {
          @Override
          public XmlAttribute get(int index) {
            return new XmlAttribute(XmlElement.this, shapes[index]);
          }
        };
  }

  /** The attribute of that name; write {@code xlink:href} whatever prefix the document uses. */
  public @Nullable XmlAttribute attribute(String usualName) {
    AttributeShape found = shape.attribute(usualName);
    return found == null ? null : new XmlAttribute(this, found);
  }

  /** The value of an attribute; empty when it is absent. */
  public String get(String attributeName) {
    AttributeShape found = shape.attribute(attributeName);
    return found == null ? "" : found.value(source, start);
  }

  public List<XmlElement> children() {
    return childCount() == 0
        ? List.of()
        : new IndexedList<>(childCount()) {
          @Override
          public XmlElement get(int index) {
            return child(index);
          }
        };
  }

  /** The children of that name in this element's own namespace. */
  public List<XmlElement> children(String localName) {
    // Shared lists spare a long book millions of small objects.
    List<XmlElement> found = List.of();
    for (int i = 0; i < childCount(); i++) {
      if (!childIs(i, localName)) {
        continue;
      }
      if (found.isEmpty()) {
        found = List.of(child(i));
      } else {
        found = found.size() == 1 ? new ArrayList<>(found) : found;
        found.add(child(i));
      }
    }
    return found;
  }

  /** The last child that starts before an offset. */
  public @Nullable XmlElement childBefore(int offset) {
    int index = shape.children.lastBefore(offset - start);
    return index < 0 ? null : child(index);
  }

  private int childCount() {
    return shape.children.shapes.length;
  }

  private XmlElement child(int index) {
    return new XmlElement(
        source, this, shape.children.shapes[index], start + shape.children.starts[index]);
  }

  private boolean childIs(int index, String localName) {
    XmlName name = shape.children.shapes[index].name;
    return name.local().equals(localName) && name.namespace().equals(namespace());
  }

  /** Everything reached by going through children of these names. */
  public List<XmlElement> all(String... path) {
    List<XmlElement> found = List.of(this);
    for (String step : path) {
      if (found.size() == 1) {
        found = found.get(0).children(step);
        continue;
      }
      List<XmlElement> next = new ArrayList<>(2);
      for (XmlElement element : found) {
        next.addAll(element.children(step));
      }
      found = next;
    }
    return found;
  }

  public @Nullable XmlElement first(String... path) {
    return first(path, 0);
  }

  private @Nullable XmlElement first(String[] path, int step) {
    XmlElement found = step == path.length ? this : null;
    for (int i = 0; found == null && i < childCount(); i++) {
      found = childIs(i, path[step]) ? child(i).first(path, step + 1) : null;
    }
    return found;
  }

  /** The value of the first element at a path; empty when there is none. */
  public String valueAt(String... path) {
    XmlElement found = first(path);
    return found == null ? "" : found.value();
  }

  /** Visits this element and all below it, in document order. */
  public void walk(Consumer<XmlElement> visitor) {
    visitor.accept(this);
    for (int i = 0; i < childCount(); i++) {
      child(i).walk(visitor);
    }
  }

  /** The attributes with one of these names, here and below, in document order. */
  public List<XmlAttribute> attributesWithin(Set<String> usualNames) {
    List<XmlAttribute> found = new ArrayList<>();
    long bits = usualNames.stream().mapToLong(XmlName::bit).reduce(0, (a, b) -> a | b);
    addAttributes(usualNames, bits, found);
    return found;
  }

  private void addAttributes(Set<String> names, long bits, List<XmlAttribute> found) {
    for (AttributeShape attribute : shape.attributes) {
      String name = attribute.name.usual();
      if ((XmlName.bit(name) & bits) != 0 && names.contains(name)) {
        found.add(new XmlAttribute(this, attribute));
      }
    }
    for (int i = 0; i < childCount(); i++) {
      if ((shape.children.shapes[i].attributeBits & bits) != 0) {
        child(i).addAttributes(names, bits, found);
      }
    }
  }

  /** The text of an element without children; empty for any other. */
  @Override
  public String value() {
    String known = shape.value;
    if (known == null) {
      known = childCount() == 0 ? valueOf(contentSpan()) : "";
      shape.value = known;
    }
    return known;
  }

  @Override
  public String paddedValue() {
    return childCount() == 0 ? XmlText.padded(value(), source, contentSpan()) : "";
  }

  /** The value of a stretch of this element's content, such as the gap between two children. */
  public String valueOf(Span stretch) {
    for (int i = stretch.start(); i < stretch.end(); i++) {
      if (!XmlText.isSpace(source.charAt(i))) {
        return XmlText.value(source.substring(i, stretch.end()));
      }
    }
    return "";
  }

  /** False when there is surely no text beside its children. */
  public boolean mayHoldText() {
    return shape.holdsText || !shape.isSound();
  }

  /** As {@link #mayHoldText}, but whatever is broken inside its children. */
  public boolean mayHoldTextOfItsOwn() {
    return shape.holdsText;
  }

  /** Whether another element, of any version of the text, is the same letter for letter. */
  public boolean isWrittenLike(XmlElement other) {
    return shape == other.shape
        || (shape.end == other.shape.end
            && source.regionMatches(start, other.source, other.start, shape.end));
  }

  /** Whether some element inside it repeats the one before it letter for letter. */
  public boolean holdsCopies() {
    Boolean known = shape.holdsCopies;
    if (known == null) {
      known = false;
      XmlElement previous = null;
      for (int i = 0; !known && i < childCount(); i++) {
        XmlElement child = child(i);
        known = child.holdsCopies() || (previous != null && child.isWrittenLike(previous));
        previous = child;
      }
      shape.holdsCopies = known;
    }
    return known;
  }

  /** This element in another version, where an ancestor of the same {@link #version} is there. */
  public XmlElement moved(XmlElement ancestor, XmlElement there) {
    return parent == null || shape == ancestor.shape
        ? there
        : new XmlElement(
            there.source,
            parent.moved(ancestor, there),
            shape,
            start + there.start - ancestor.start);
  }

  /**
   * What {@code derive} makes of this element's own text, kept until it is edited or asked for
   * under another key. The result must hold no element and no offset.
   */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // A key stands for one function.
  public <T> T remembered(Object key, Function<XmlElement, T> derive) {
    Map.Entry<Object, Object> known = shape.remembered;
    if (known == null || known.getKey() != key) {
      known = Map.entry(key, derive.apply(this));
      shape.remembered = known;
    }
    return (T) known.getValue();
  }

  /** An object that the versions of a text share until this element is edited. It holds no text. */
  public Object version() {
    return shape;
  }

  /** Whether it has neither text nor children. */
  public boolean isEmpty() {
    return childCount() == 0 && value().isEmpty();
  }

  @Override
  public Span valueSpan() {
    return XmlText.trimmed(source, start + shape.contentStart, start + shape.contentEnd);
  }

  @Override
  public Span nameSpan() {
    return new Span(start + 1, start + 1 + shape.name.qualified().length());
  }

  @Override
  public Span span() {
    return new Span(start, start + shape.end);
  }

  public Span startTagSpan() {
    return new Span(start, start + shape.contentStart);
  }

  /** Everything between the tags. */
  public Span contentSpan() {
    return new Span(start + shape.contentStart, start + shape.contentEnd);
  }

  public boolean isSelfClosed() {
    return shape.closing == Closing.SELF_CLOSED;
  }

  public boolean hasEndTag() {
    return shape.closing == Closing.END_TAG;
  }

  /** Whether the start tag has its closing bracket. */
  public boolean hasWholeStartTag() {
    return shape.closing != Closing.UNFINISHED_START_TAG;
  }

  public boolean isClosed() {
    return isSelfClosed() || hasEndTag();
  }

  public @Nullable String namespaceOf(String prefix) {
    return shape.scope.namespaceOf(prefix);
  }

  /** The prefix for elements of a namespace here: empty for the default one, null if undeclared. */
  public @Nullable String elementPrefixOf(String namespace) {
    if (namespace.equals(namespace())) {
      return shape.name.qualified().substring(0, Math.max(0, shape.name.qualified().indexOf(':')));
    }
    return shape.scope.prefixOf(namespace, true);
  }

  public @Nullable String attributePrefixOf(String namespace) {
    return shape.scope.prefixOf(namespace, false);
  }

  /** Whether the element is surely well-formed, with all that is inside it. */
  public boolean isSound() {
    return shape.isSound();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Elements of two versions differ, whatever their texts.
  public boolean equals(@Nullable Object other) {
    return other instanceof XmlElement element
        && start == element.start
        && shape == element.shape
        && source == element.source;
  }

  @Override
  public int hashCode() {
    return start;
  }

  @Override
  public String toString() {
    return "<" + shape.name.qualified() + "> at " + start;
  }
}
