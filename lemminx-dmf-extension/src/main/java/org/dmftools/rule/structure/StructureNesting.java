package org.dmftools.rule.structure;

import java.util.List;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureNestingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.DivTypes;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.standard.Level;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlElement;

/** Each div of the logical map stands in one that may hold it, and none in a page's. */
public final class StructureNesting implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    for (XmlElement parent : logical.divs()) {
      if (!parent.equals(logical.root()) && parent.first("div") != null) {
        DivTypes.of(context.facts())
            .find(parent)
            .ifPresent(type -> checkChildren(context, parent, type, logical));
      }
    }
  }

  /** Where several are out of place, the parent is at fault, so only the first is reported. */
  private static void checkChildren(
      CheckContext context, XmlElement parent, Term outer, LogicalMap logical) {
    for (XmlElement div : parent.children("div")) {
      Term inner = DivTypes.of(context.facts()).find(div).orElse(null);
      if (inner == null || inner.within().isEmpty() || inner.within().contains(outer.value())) {
        continue;
      }
      boolean inPage = logical.is(parent, Level::isPage);
      context
          .report(
              Pointer.of(div, "TYPE").span(),
              inPage
                  ? StructureNestingText.inPage(inner.value(), outer.value())
                  : StructureNestingText.misplaced(
                      inner.value(), outer.value(), DivTypes.of(context.facts()).holdersOf(inner)))
          .atMost(inPage ? Severity.ERROR : Severity.WARNING)
          .unless(
              Prior.in(List.of(Pointer.of(div, "TYPE").span(), Pointer.of(parent, "TYPE").span())));
      return;
    }
  }
}
