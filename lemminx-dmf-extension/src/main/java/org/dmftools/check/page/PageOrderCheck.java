package org.dmftools.check.page;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.catalog.PageTitlePageText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.standard.Old;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * Advice on the order of page types (PPM 1.2, 1.3). It leaves room for covers scanned last, and for
 * two booklets in one volume.
 */
public final class PageOrderCheck implements Check {
  private static final List<String> BINDING_PARTS = List.of("Cover", "EndSheet", "EndPaper");

  @Override
  public void run(CheckContext context) {
    Mets mets = context.document().mainMets();
    if (mets == null || mets.pages().isEmpty()) {
      return;
    }
    Set<String> inSupplements = Supplements.byPageId(mets).keySet();
    List<Page> pages =
        mets.pages().stream().filter(page -> !inSupplements.contains(page.id())).toList();
    List<String> types = pages.stream().map(page -> Spelling.fold(page.type())).toList();
    adviseOnJacket(context, pages, types);
    adviseOnBackParts(context, pages, types);
    adviseOnLooseLeaves(context, pages, types);
    if (!types.contains("titlepage") && expectsTitlePage(context, pages)) {
      XmlElement book = Objects.requireNonNull(mets.pages().get(0).div().parent());
      context.report(book.nameSpan(), PageTitlePageText.missing());
    }
  }

  private static void adviseOnJacket(CheckContext context, List<Page> pages, List<String> types) {
    for (int i = 1; i < types.size(); i++) {
      if (types.get(i).equals("frontjacket") && !types.get(i - 1).equals("frontjacket")) {
        advise(context, pages.get(i), "jacket", "");
      }
    }
  }

  private static void adviseOnBackParts(
      CheckContext context, List<Page> pages, List<String> types) {
    for (String part : BINDING_PARTS) {
      String back = Spelling.fold("back" + part);
      int first = types.indexOf(back);
      if (first >= 0 && first < types.indexOf(Spelling.fold("front" + part))) {
        advise(context, pages.get(first), "back-first", "front" + part);
      } else if (first >= 0 && types.lastIndexOf(back) < types.indexOf("titlepage")) {
        advise(context, pages.get(first), "back-first", "titlePage");
      }
    }
  }

  private static void adviseOnLooseLeaves(
      CheckContext context, List<Page> pages, List<String> types) {
    int backCover = types.indexOf("backcover");
    for (int i = 0; i < backCover; i++) {
      if (types.get(i).equals("flyleaf") && (i == 0 || !types.get(i - 1).equals("flyleaf"))) {
        advise(context, pages.get(i), "loose-leaf", "");
      }
    }
  }

  /** Maps and prints seldom have one, and a page of no known type may be it. */
  private static boolean expectsTitlePage(CheckContext context, List<Page> pages) {
    Vocabulary known = context.profile().vocabulary("page-types");
    return context
            .document()
            .volume()
            .filter(
                volume -> volume.kind() != Old.kind("map") && volume.kind() != Old.kind("graphic"))
            .isPresent()
        && pages.stream()
            .allMatch(page -> known.find(page.type()).isPresent() && !isDisputed(context, page));
  }

  private static void advise(CheckContext context, Page page, String name, String other) {
    XmlAttribute type = page.div().attribute("TYPE");
    if (type != null && !isDisputed(context, page)) {
      context.report("page.order-advice." + name, type.mark(), type.value(), other);
    }
  }

  private static boolean isDisputed(CheckContext context, Page page) {
    XmlAttribute type = page.div().attribute("TYPE");
    return type != null && context.isReported(type.span());
  }
}
