package org.dmftools.grammar.quick;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** A pattern of RELAX NG. Whatever it takes is valid; what it does not take may be, too. */
interface Particle {
  int NO_MATCH = -1;

  /**
   * Takes as many siblings from an index on as it can, by their names, and notes their types.
   * Returns the index after them, or {@link #NO_MATCH}.
   */
  default int match(ChildElements siblings, int from) {
    return NO_MATCH;
  }

  /** Whether it takes the value of an attribute, or of an element without children. */
  default boolean takesValueOf(XmlValue node) {
    return takes(node.paddedValue(), node);
  }

  /** Whether it takes a text, which is all or a part of the value of {@code node}. */
  default boolean takes(String text, XmlValue node) {
    return false;
  }

  default boolean mayBeEmpty() {
    return match(ChildElements.NONE, 0) == 0;
  }

  default boolean namesElements() {
    return false;
  }

  /** The pattern itself, in place of a reference to it. */
  default Particle resolved() {
    return this;
  }

  /** Any text. */
  record AnyText() implements Particle {
    @Override
    public int match(ChildElements siblings, int from) {
      return from;
    }

    @Override
    public boolean takesValueOf(XmlValue node) {
      return true;
    }

    @Override
    public boolean takes(String text, XmlValue node) {
      return true;
    }
  }

  record Literal(String value) implements Particle {
    @Override
    public boolean takes(String text, XmlValue node) {
      return value.equals(text);
    }
  }

  /** A literal {@code xsd:QName} in a namespace. */
  record NameLiteral(NameSet.One name) implements Particle {
    @Override
    public boolean takes(String text, XmlValue node) {
      int colon = text.indexOf(':');
      return colon != 0
          && node instanceof XmlAttribute attribute
          && name.local().equals(text.substring(colon + 1))
          && name.namespace()
              .equals(attribute.owner().namespaceOf(text.substring(0, Math.max(0, colon))));
    }
  }

  record Words(Particle words) implements Particle {
    @Override
    public boolean takes(String text, XmlValue node) {
      if (!(words.resolved() instanceof Repeat repeat && repeat.many())) {
        return false;
      }
      for (String word : text.split(" ", -1)) {
        if (word.isEmpty() || !repeat.part().takes(word, node)) {
          return false;
        }
      }
      return true;
    }
  }

  /** {@link Variant} parts these from the content. */
  record Attribute(NameSet names, Particle value) implements Particle {}

  record Child(NameSet names, ElementType type) implements Particle {
    @Override
    public int match(ChildElements siblings, int from) {
      if (from == siblings.elements.length) {
        return NO_MATCH;
      }
      XmlElement element = siblings.elements[from];
      if (!names.contains(element.namespace(), element.name())) {
        return NO_MATCH;
      }
      siblings.types[from] = type;
      return from + 1;
    }

    @Override
    public boolean namesElements() {
      return true;
    }
  }

  record Repeat(Particle part, boolean optional, boolean many) implements Particle {
    @Override
    public int match(ChildElements siblings, int from) {
      int at = from;
      int next = part.match(siblings, at);
      if (next == NO_MATCH) {
        return optional ? from : NO_MATCH;
      }
      while (many && next > at) {
        at = next;
        next = part.match(siblings, at);
      }
      return Math.max(at, next);
    }

    @Override
    public boolean takes(String text, XmlValue node) {
      return part.takes(text, node);
    }

    @Override
    public boolean namesElements() {
      return part.namesElements();
    }
  }

  record Choice(List<Particle> options) implements Particle {
    @Override
    public int match(ChildElements siblings, int from) {
      int end = NO_MATCH;
      for (int i = 0; i < options.size() && end <= from; i++) {
        end = Math.max(end, options.get(i).match(siblings, from));
      }
      return end;
    }

    @Override
    public boolean takes(String text, XmlValue node) {
      for (Particle option : options) {
        if (option.takes(text, node)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean namesElements() {
      return options.stream().anyMatch(Particle::namesElements);
    }
  }

  /** A sequence or an interleave. The latter takes its parts only one after another. */
  record Group(List<Particle> parts, boolean anyOrder) implements Particle {
    static final Group EMPTY = new Group(List.of(), false);

    @Override
    public int match(ChildElements siblings, int from) {
      return anyOrder ? matchInAnyOrder(siblings, from) : matchInOrder(parts, siblings, from);
    }

    private static int matchInOrder(List<Particle> parts, ChildElements siblings, int from) {
      int at = from;
      for (int i = 0; i < parts.size() && at != NO_MATCH; i++) {
        at = parts.get(i).match(siblings, at);
      }
      return at;
    }

    private int matchInAnyOrder(ChildElements siblings, int from) {
      List<Particle> left = new ArrayList<>(parts);
      int at = from;
      int tried = 0;
      while (tried < left.size()) {
        int next = left.get(tried).match(siblings, at);
        if (next > at) {
          at = next;
          left.remove(tried);
          tried = 0;
        } else {
          tried++;
        }
      }
      return matchInOrder(left, siblings, at);
    }

    @Override
    public boolean takes(String text, XmlValue node) {
      return mayBeEmpty() && parts.stream().anyMatch(part -> part.takes(text, node));
    }

    @Override
    public boolean namesElements() {
      return parts.stream().anyMatch(Particle::namesElements);
    }
  }
}
