package org.dmftools.xml;

import java.util.Arrays;
import java.util.Map;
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

  /** What the parser has counted, in a whole text so far or in one element. */
  record Tally(int nodes, int attributes, int doubts) {
    static final Tally UNFINISHED = new Tally(1, 0, 1);

    Tally since(Tally before) {
      return new Tally(
          nodes - before.nodes, attributes - before.attributes, doubts - before.doubts);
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
  final boolean holdsText;

  private final boolean sound;

  // What it takes of the limits, with all inside it.
  final int nodeCount;
  final int attributeCount;
  final int depth;

  /** The {@link XmlName#bit} of every attribute here or below, which lets a search pass it by. */
  final long attributeBits;

  @Nullable String value;
  @Nullable Boolean holdsCopies;
  Map.@Nullable Entry<Object, Object> remembered;

  ElementShape(
      StartTag tag,
      Children children,
      int contentEnd,
      int end,
      Closing closing,
      Tally inside,
      boolean holdsText) {
    name = tag.name;
    scope = tag.scope;
    attributes = tag.attributes;
    contentStart = tag.length;
    this.children = children;
    this.contentEnd = contentEnd;
    this.end = end;
    this.closing = closing;
    sound = inside.doubts == 0;
    nodeCount = inside.nodes;
    attributeCount = inside.attributes;
    this.holdsText = holdsText;
    int below = 0;
    long bits = 0;
    for (AttributeShape attribute : attributes) {
      bits |= XmlName.bit(attribute.name.usual());
    }
    for (ElementShape child : children.shapes) {
      bits |= child.attributeBits;
      below = Math.max(below, child.depth);
    }
    attributeBits = bits;
    depth = below + 1;
  }

  /** Whether it is surely well-formed, and so reads the same wherever it stands. */
  boolean isSound() {
    return sound;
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
