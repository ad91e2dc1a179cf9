package org.dmftools.xml;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element without its place: offsets count from its own start. So the versions of a text share
 * the shapes, and the decoded values, of all that an edit has not touched.
 */
final class ElementShape {
  /** How an element's markup ends. */
  enum Closing {
    END_TAG,
    SELF_CLOSED,
    NO_END_TAG,
    UNFINISHED_START_TAG
  }

  /** The children of an element, and where each starts. */
  static final class Children {
    static final Children NONE = new Children(new ElementShape[0], new int[0]);

    final ElementShape[] shapes;
    final int[] starts;

    Children(ElementShape[] shapes, int[] starts) {
      this.shapes = shapes;
      this.starts = starts;
    }

    /** The index of the last child that starts before an offset, or -1. */
    int lastBefore(int offset) {
      int found = Arrays.binarySearch(starts, offset);
      return found >= 0 ? found - 1 : -found - 2;
    }
  }

  /** What a sound element, with all inside it, takes of the limits. */
  record Weight(int nodes, int attributes, int depth) {
    static Weight of(int nodes, int attributes, Children children) {
      int below = 0;
      for (ElementShape child : children.shapes) {
        below = Math.max(below, Objects.requireNonNull(child.weight).depth);
      }
      return new Weight(nodes, attributes, below + 1);
    }
  }

  final XmlName name;
  final NamespaceScope scope;
  final AttributeShape[] attributes;
  final Children children;
  final int contentStart;
  final int contentEnd;
  final int end;
  final Closing closing;
  final boolean mayHoldText;

  /** Null unless the element is surely well-formed, and so reads the same wherever it stands. */
  final @Nullable Weight weight;

  /** The {@link XmlName#bit} of every attribute here or below, which lets a search pass it by. */
  final long attributeBits;

  @Nullable String value;

  ElementShape(
      StartTag tag,
      Children children,
      int contentEnd,
      int end,
      Closing closing,
      @Nullable Weight weight,
      boolean mayHoldText) {
    name = tag.name;
    scope = tag.scope;
    attributes = tag.attributes;
    contentStart = tag.length;
    this.children = children;
    this.contentEnd = contentEnd;
    this.end = end;
    this.closing = closing;
    this.weight = weight;
    this.mayHoldText = mayHoldText;
    long bits = 0;
    for (AttributeShape attribute : attributes) {
      bits |= XmlName.bit(attribute.name.usual());
    }
    for (ElementShape child : children.shapes) {
      bits |= child.attributeBits;
    }
    attributeBits = bits;
  }

  @Nullable AttributeShape attribute(String usualName) {
    for (AttributeShape attribute : attributes) {
      if (attribute.name.usual().equals(usualName)) {
        return attribute;
      }
    }
    return null;
  }
}
