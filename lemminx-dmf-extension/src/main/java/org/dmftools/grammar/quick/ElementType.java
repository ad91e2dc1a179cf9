package org.dmftools.grammar.quick;

import java.util.List;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What one pattern allows in an element. It is worked out when the first such element is met. */
final class ElementType {
  private record Way(AttributeTable attributes, Particle content, boolean mayBeEmpty) {}

  private final Particle pattern;
  private volatile Way @Nullable [] ways;

  ElementType(Particle pattern) {
    this.pattern = pattern;
  }

  /** Whether it takes these as its whole content, whatever attributes there are. */
  boolean takes(ChildElements children) {
    for (Way way : ways()) {
      if (way.content.match(children, 0) == children.elements.length) {
        return true;
      }
    }
    return false;
  }

  /** If it does, each of the children has got its type. */
  boolean takesParent(XmlElement element, ChildElements children) {
    for (Way way : ways()) {
      if (way.attributes.takesAttributesOf(element)
          && way.content.match(children, 0) == children.elements.length) {
        return !element.mayHoldText();
      }
    }
    return false;
  }

  boolean takesLeaf(XmlElement element) {
    for (Way way : ways()) {
      if (way.attributes.takesAttributesOf(element)
          && ((way.mayBeEmpty && isEmpty(element, way)) || way.content.takesValueOf(element))) {
        return true;
      }
    }
    return false;
  }

  /** White space is nothing only where elements could stand. */
  private static boolean isEmpty(XmlElement element, Way way) {
    return element.isSelfClosed()
        || (element.value().isEmpty()
            && (element.contentSpan().start() == element.contentSpan().end()
                || way.content.namesElements()));
  }

  private Way[] ways() {
    Way[] known = ways;
    if (known == null) {
      List<Variant> variants = Variant.allOf(pattern);
      known = new Way[variants.size()];
      for (int i = 0; i < known.length; i++) {
        Particle content = variants.get(i).content();
        known[i] =
            new Way(new AttributeTable(variants.get(i).uses()), content, content.mayBeEmpty());
      }
      ways = known;
    }
    return known;
  }
}
