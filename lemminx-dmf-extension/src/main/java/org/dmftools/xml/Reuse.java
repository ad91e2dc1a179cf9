package org.dmftools.xml;

import org.dmftools.xml.ElementShape.Children;
import org.jspecify.annotations.Nullable;

/** Finds the elements of an earlier version that the parser need not read again. */
final class Reuse {
  static final Reuse NOTHING = new Reuse(Children.NONE, new Difference(0, 0, Integer.MAX_VALUE));

  private final Children topLevel;
  private final Difference difference;

  Reuse(Children topLevel, Difference difference) {
    this.topLevel = topLevel;
    this.difference = difference;
  }

  /** The sound, untouched element that starts at an offset of the new text in the same scope. */
  @Nullable ElementShape at(int offset, NamespaceScope scope) {
    boolean before = offset < difference.start();
    if (!before && offset < difference.newEnd()) {
      return null;
    }
    int wanted = before ? offset : offset - difference.growth();
    Children children = topLevel;
    NamespaceScope outer = NamespaceScope.INITIAL;
    for (int i = children.lastBefore(wanted + 1); i >= 0; i = children.lastBefore(wanted + 1)) {
      ElementShape shape = children.shapes[i];
      wanted -= children.starts[i];
      if (wanted == 0) {
        boolean untouched = !before || offset + shape.end <= difference.start();
        return untouched && shape.weight != null && outer.equals(scope) ? shape : null;
      }
      children = shape.children;
      outer = shape.scope;
    }
    return null;
  }
}
