package org.dmftools.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dmftools.xml.ElementShape.Children;
import org.dmftools.xml.ElementShape.Closing;
import org.dmftools.xml.ElementShape.Tally;

/** Nests the tags that the parser meets. */
final class TreeBuilder {
  private record Open(StartTag tag, int start, int firstChild, Tally before) {}

  private final List<Open> open = new ArrayList<>();

  private final BitSet withText = new BitSet();

  /** The finished children of all open elements, outermost first. */
  private ElementShape[] shapes = new ElementShape[64];

  private int[] starts = new int[64];
  private int count;
  private int room;

  /** Keeps no more than {@code room} new elements and attributes. */
  TreeBuilder(int room) {
    this.room = room;
  }

  boolean keptAll() {
    return room >= 0;
  }

  int depth() {
    return open.size();
  }

  /** What follows a half-typed tag is not inside it, but its end tag may still come. */
  NamespaceScope scope() {
    for (int level = open.size() - 1; level >= 0; level--) {
      StartTag tag = open.get(level).tag;
      if (tag.closing != Closing.UNFINISHED_START_TAG) {
        return tag.scope;
      }
    }
    return NamespaceScope.INITIAL;
  }

  void start(StartTag tag, int start, Tally before) {
    room -= room < 0 ? 0 : 1 + tag.attributes.length;
    if (tag.closing == Closing.UNFINISHED_START_TAG) {
      add(
          new ElementShape(
              tag, Children.NONE, tag.length, tag.length, tag.closing, Tally.UNFINISHED, false),
          start);
    }
    open.add(new Open(tag, start, count, before));
    withText.clear(open.size());
  }

  /** The level of the innermost open element whose name is written there, or -1. */
  int levelOf(String text, int nameStart, int nameEnd) {
    int level = open.size() - 1;
    while (level >= 0 && !open.get(level).tag.name.isWritten(text, nameStart, nameEnd)) {
      level--;
    }
    return level;
  }

  /** The name that the next end tag should have; empty outside the root. */
  String expectedName() {
    return open.isEmpty() ? "" : open.get(open.size() - 1).tag.name.qualified();
  }

  /** Notes that the innermost open element holds more than white space, elements and comments. */
  void text() {
    withText.set(open.size());
  }

  /** Ends the innermost open element. */
  void end(int contentEnd, int end, Closing closing, Tally now) {
    Open element = open.remove(open.size() - 1);
    if (element.tag.closing == Closing.UNFINISHED_START_TAG) {
      return;
    }
    Children children = take(element.firstChild, element.start);
    int start = element.start;
    add(
        new ElementShape(
            element.tag,
            children,
            contentEnd - start,
            end - start,
            closing,
            now.since(element.before),
            withText.get(open.size() + 1)),
        start);
  }

  void add(ElementShape shape, int start) {
    if (room < 0) {
      return;
    }
    if (count == shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
    }
    shapes[count] = shape;
    starts[count++] = start;
  }

  Children topLevel() {
    return take(0, 0);
  }

  private Children take(int first, int origin) {
    if (first == count) {
      return Children.NONE;
    }
    // Arrays.copyOfRange would use reflection until the optimising compiler has run.
    ElementShape[] taken = new ElementShape[count - first];
    int[] offsets = new int[taken.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = shapes[first + i];
      offsets[i] = starts[first + i] - origin;
    }
    count = first;
    return new Children(taken, offsets);
  }
}
