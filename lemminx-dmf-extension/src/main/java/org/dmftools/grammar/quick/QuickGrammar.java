package org.dmftools.grammar.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * A grammar that tells whether a record is surely valid. It knows only the usual ways to write a
 * value and tries only one reading of an element's children, so a doubt is no verdict.
 */
public final class QuickGrammar {
  private static final Map<String, QuickGrammar> READ = new ConcurrentHashMap<>();

  private final ElementType document;

  private QuickGrammar(String name) {
    document = new ElementType(CompactReader.startOf(name));
  }

  public static QuickGrammar named(String name) {
    return READ.computeIfAbsent(name, QuickGrammar::new);
  }

  /**
   * For a record that is surely valid, the records in its {@code xmlData}, which are not looked
   * into. Empty for any other.
   */
  public Optional<List<XmlElement>> pass(XmlElement root, Runnable checkCancelled) {
    ChildElements top = new ChildElements(List.of(root));
    List<XmlElement> embedded = new ArrayList<>();
    return root.isSound() && document.takes(top) && passes(top, embedded, checkCancelled)
        ? Optional.of(embedded)
        : Optional.empty();
  }

  private static boolean passes(
      ChildElements siblings, List<XmlElement> embedded, Runnable checkCancelled) {
    checkCancelled.run();
    for (int i = 0; i < siblings.elements.length; i++) {
      XmlElement element = siblings.elements[i];
      List<XmlElement> children = element.children();
      if (children.isEmpty()) {
        if (!siblings.types[i].takesLeaf(element)) {
          return false;
        }
        continue;
      }
      ChildElements below = new ChildElements(children);
      if (!siblings.types[i].takesParent(element, below)) {
        return false;
      }
      if (element.is(Namespaces.METS, "xmlData")) {
        embedded.addAll(children);
      } else if (!passes(below, embedded, checkCancelled)) {
        return false;
      }
    }
    return true;
  }
}
