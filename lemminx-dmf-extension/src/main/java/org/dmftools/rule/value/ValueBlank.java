package org.dmftools.rule.value;

import java.util.Set;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** An optional element or attribute is left out, not left empty. */
public final class ValueBlank {
  /** An element with one of these states a fact even without text. */
  private static final Set<String> LINKS = Set.of("valueURI", "xlink:href");

  private ValueBlank() {}

  public static void report(CheckContext context, XmlValue node, Row row) {
    Draft blank =
        context.report(node.nameSpan(), ValueBlankText.optional(Names.of(node))).under(row);
    XmlValue removed = withEmptiedParents(context, node);
    if (!(removed instanceof XmlElement element)
        || (element.attributesWithin(LINKS).isEmpty()
            && !isAllThatParentHas(context, element)
            && !isReferredTo(context, element))) {
      blank.fix(Fixes.remove(removed, false));
    }
  }

  private static boolean isReferredTo(CheckContext context, XmlElement element) {
    return !element.get("ID").isEmpty()
        && !context.document().ids().referencesTo(element.get("ID")).isEmpty();
  }

  /** Without it, a mandatory parent would be the empty one. */
  private static boolean isAllThatParentHas(CheckContext context, XmlElement element) {
    XmlElement parent = element.parent();
    Row row = parent == null ? null : context.analysis().bindings().rowOf(parent);
    return parent != null && parent.children().size() == 1 && row != null && !row.mayBeEmpty();
  }

  /** An optional element that holds nothing but the blank one goes with it. */
  private static XmlValue withEmptiedParents(CheckContext context, XmlValue node) {
    XmlElement parent = node instanceof XmlElement element ? element.parent() : null;
    if (parent == null || parent.children().size() > 1 || parent.attribute("ID") != null) {
      return node;
    }
    Row row = context.analysis().bindings().rowOf(parent);
    boolean isRecord = parent.parent() == null || parent.parent().name().equals("xmlData");
    return row == null || isRecord || row.isRequired() || row.mayBeEmpty()
        ? node
        : withEmptiedParents(context, parent);
  }
}
