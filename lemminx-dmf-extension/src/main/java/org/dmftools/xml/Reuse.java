package org.dmftools.xml;

import org.dmftools.xml.ElementShape.Children;
import org.jspecify.annotations.Nullable;

/** Finds the elements of an earlier version that the parser need not read again. */
final class Reuse {
  private final Children topLevel;
  private final Difference difference;

  /** The siblings of the element last found, since the next one is nearly always among them. */
  private Children siblings = Children.NONE;

  private NamespaceScope outer = NamespaceScope.INITIAL;
  private int origin;
  private int next;

  Reuse(Children topLevel, Difference difference) {
    this.topLevel = topLevel;
    this.difference = difference;
  }

  static Reuse nothing() {
    return new Reuse(Children.NONE, new Difference(0, 0, Integer.MAX_VALUE));
  }

  /** The sound, untouched element that starts at an offset of the new text in the same scope. */
  @Nullable ElementShape at(int offset, NamespaceScope scope) {
    boolean before = offset < difference.start();
    if (!before && offset < difference.newEnd()) {
      return null;
    }
    int wanted = before ? offset : offset - difference.growth();
    boolean follows = next < siblings.starts.length && origin + siblings.starts[next] == wanted;
    if (!follows && !find(wanted)) {
      return null;
    }
    ElementShape shape = siblings.shapes[next++];
    boolean untouched = !before || offset + shape.end <= difference.start();
    return untouched && shape.isSound() && outer.equals(scope) ? shape : null;
  }

  /** Moves to the element that started at an offset of the earlier text, if one did. */
  private boolean find(int offset) {
    siblings = topLevel;
    outer = NamespaceScope.INITIAL;
    origin = 0;
    while (true) {
      int index = siblings.lastBefore(offset - origin + 1);
      next = Math.max(index, 0);
      if (index < 0 || origin + siblings.starts[index] == offset) {
        return index >= 0;
      }
      origin += siblings.starts[index];
      outer = siblings.shapes[index].scope;
      siblings = siblings.shapes[index].children;
    }
  }
}
