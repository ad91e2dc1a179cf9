package org.dmftools.edit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** An element to be written, free of any document's prefixes and layout. */
public final class NewElement {
  private final String namespace;
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<NewElement> children = new ArrayList<>();
  private @Nullable String text;
  private @Nullable XmlElement original;

  public NewElement(String namespace, String name) {
    this.namespace = namespace;
    this.name = name;
  }

  /** An element of the document itself, to be written elsewhere in it just as it stands. */
  public static NewElement moved(XmlElement element) {
    NewElement moved = new NewElement(element.namespace(), element.name());
    moved.original = element;
    return moved;
  }

  @Nullable XmlElement original() {
    return original;
  }

  /** Sets an attribute; write {@code xlink:href} whatever prefix the document uses. */
  @CanIgnoreReturnValue
  public NewElement attribute(String attributeName, String value) {
    attributes.put(attributeName, value);
    return this;
  }

  /** Sets an attribute, unless there is no value for it. */
  @CanIgnoreReturnValue
  public NewElement optionalAttribute(String attributeName, @Nullable String value) {
    return value == null ? this : attribute(attributeName, value);
  }

  /** Sets the text. An element with neither text nor children is written self-closed. */
  @CanIgnoreReturnValue
  public NewElement text(String value) {
    text = value;
    return this;
  }

  public @Nullable String text() {
    return text;
  }

  @CanIgnoreReturnValue
  public NewElement add(NewElement child) {
    children.add(child);
    return this;
  }

  @CanIgnoreReturnValue
  public NewElement addAll(List<NewElement> added) {
    children.addAll(added);
    return this;
  }

  /** The first child of that name in the same namespace, added if there is none. */
  public NewElement child(String childName) {
    for (NewElement child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    NewElement child = new NewElement(namespace, childName);
    children.add(child);
    return child;
  }

  public String namespace() {
    return namespace;
  }

  public String name() {
    return name;
  }

  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  public List<NewElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Whether a value here or below is left for a person to fill in. */
  public boolean hasBlanks() {
    return attributes.containsValue("")
        || (children.isEmpty() && "".equals(text))
        || children.stream().anyMatch(NewElement::hasBlanks);
  }
}
