package org.dmftools.rule.structure;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureNestingText;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Layout;
import org.dmftools.rule.support.mets.DivTypes;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.standard.Level;
import org.dmftools.standard.Term;
import org.dmftools.xml.Span;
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

  /** The pages of the physical map stand side by side, directly in its top div (DMF 7.6.1.1). */
  public static final class OfPages implements MainMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS);
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      List<XmlElement> holders =
          mets.pageDivs().stream().filter(div -> div.first("div") != null).toList();
      List<XmlElement> nested = new ArrayList<>();
      holders.forEach(holder -> holder.children("div").forEach(div -> addDivs(div, nested)));
      List<XmlElement> pages = nested.stream().filter(OfPages::isPage).toList();
      if (pages.isEmpty()) {
        return;
      }
      Draft draft =
          context
              .report(Places.mark(pages.get(0)), StructureNestingText.page(pages.size()))
              .clause("DMF 7.6.1.1");
      // Any other div in a page is nothing that the fix could find a place for.
      if (nested.stream().allMatch(div -> isPage(div) || isWrapper(div))) {
        draft.fix(Fix.manual(StructureText.fixLiftPages(), () -> lift(holders))).asCause();
      }
    }

    private static void addDivs(XmlElement div, List<XmlElement> found) {
      found.add(div);
      div.children("div").forEach(inner -> addDivs(inner, found));
    }

    private static boolean isPage(XmlElement div) {
      return div.attribute("ORDERLABEL") != null
          || div.children("fptr").stream().anyMatch(pointer -> !pointer.get("FILEID").isEmpty());
    }

    /** A div that only groups pages, as those of a supplement. */
    private static boolean isWrapper(XmlElement div) {
      return !isPage(div) && div.first("div") != null && div.first("fptr") == null;
    }

    /** Only end tags move, and a wrapper's tags go, so each page keeps its text and comments. */
    private static List<Edit> lift(List<XmlElement> holders) {
      List<XmlElement> divs = new ArrayList<>();
      holders.forEach(holder -> addDivs(holder, divs));
      List<Edit> edits = new ArrayList<>();
      for (XmlElement div : divs) {
        XmlElement inner = div.first("div");
        if (inner == null) {
          continue;
        }
        Span endTag = new Span(div.contentSpan().end(), div.span().end());
        edits.add(Edit.delete(withSpaceBefore(endTag, div)));
        edits.add(
            isWrapper(div)
                ? Edit.delete(withSpaceBefore(div.startTagSpan(), div))
                : Edit.insert(
                    withSpaceBefore(inner.span(), div).start(),
                    Layout.leadOf(div) + endTag.of(div.source())));
      }
      return edits;
    }

    private static Span withSpaceBefore(Span span, XmlElement near) {
      int start = span.start();
      while (Character.isWhitespace(near.source().charAt(start - 1))) {
        start--;
      }
      return new Span(start, span.end());
    }
  }
}
