package org.dmftools.rule.id;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Facts;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The elements that repeat the one before them letter for letter.
 *
 * @param withIds those that have an ID, or hold an element with one
 */
record Copies(List<Copy> withIds, List<Copy> withoutIds) {
  record Copy(XmlElement element, XmlElement original) {
    /** Its comments go with it, since the original has the same. */
    Fix removal() {
      return Fix.manual(
          ValueText.fixRemoveElement(element.name()), () -> List.of(Edits.discard(element)));
    }
  }

  static Copies of(Facts facts) {
    return facts.get(Copies.class, known -> in(known.analysis().document().tree().root()));
  }

  private static Copies in(@Nullable XmlElement root) {
    List<Copy> found = new ArrayList<>();
    if (root != null) {
      collect(root, found);
    }
    return new Copies(
        found.stream().filter(copy -> holdsId(copy.element())).toList(),
        found.stream().filter(copy -> !holdsId(copy.element())).toList());
  }

  private static void collect(XmlElement parent, List<Copy> found) {
    if (!parent.holdsCopies()) {
      return;
    }
    XmlElement previous = null;
    for (XmlElement child : parent.children()) {
      if (previous != null && child.isWrittenLike(previous)) {
        found.add(new Copy(child, previous));
      } else {
        collect(child, found);
      }
      previous = child;
    }
  }

  private static boolean holdsId(XmlElement element) {
    return !element.get("ID").isEmpty() || element.children().stream().anyMatch(Copies::holdsId);
  }
}
