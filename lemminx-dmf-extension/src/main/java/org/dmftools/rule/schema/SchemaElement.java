package org.dmftools.rule.schema;

import java.util.Optional;
import org.dmftools.catalog.SchemaElementText;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.document.RowMatching;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Each element is one that its format allows at its place, and none that it needs is absent. */
final class SchemaElement {
  private SchemaElement() {}

  static void unexpected(Breach breach) {
    XmlElement element = (XmlElement) breach.node();
    XmlElement parent = element.parent();
    Span name = element.nameSpan();
    Optional<String> meant =
        Names.meant(element.name(), breach.violation().expected())
            .filter(other -> parent == null || !isRepetition(parent, element, other))
            .map(other -> parent == null ? other : qualified(parent, other))
            .filter(other -> !other.equals(breach.written()));
    if (meant.isPresent()) {
      breach
          .report(
              name,
              SchemaElementText.misspelt(breach.written(), breach.format(), meant.get()),
              name)
          .fix(Fixes.rename(element, meant.get()))
          .asCause();
    } else {
      breach.report(
          name,
          SchemaElementText.unexpected(
              breach.written(), breach.format(), parent == null ? "" : parent.name()),
          name);
    }
  }

  static void outOfOrder(Breach breach) {
    Span name = breach.node().nameSpan();
    breach.report(
        name,
        SchemaElementText.order(
            breach.node().name(), breach.format(), breach.violation().expected()),
        name);
  }

  static void missing(Breach breach) {
    Span name = breach.node().nameSpan();
    breach.report(
        name,
        SchemaElementText.missing(breach.node().name(), breach.format(), breach.expected()),
        name);
  }

  /** A second x beside a y is one x too many, not a misspelt y. */
  private static boolean isRepetition(XmlElement parent, XmlElement element, String meant) {
    return parent.first(meant) != null && parent.children(element.name()).size() > 1;
  }

  private static String qualified(XmlElement parent, String name) {
    String prefix = parent.elementPrefixOf(RowMatching.childNamespace(parent));
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }
}
