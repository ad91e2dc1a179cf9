package org.dmftools.rule.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.LinkBlockPageText;
import org.dmftools.catalog.LinkMissingText;
import org.dmftools.catalog.LinkText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.PartPages;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.standard.Level;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The pages of a part include each that its blocks and its pictures lie on (DMF 7.7.1). */
public final class LinkBlockPage implements MainMetsCheck {
  /** A part with a page, by its index, that the part around it lacks. */
  private record Outlier(XmlElement div, XmlElement outer, int page) {
    /** The first of a div's pages that the outer part lacks, if that lists any. */
    static Optional<Outlier> among(
        Stream<Integer> own, XmlElement div, XmlElement outer, Set<Integer> pages) {
      return own.filter(page -> !pages.isEmpty() && !pages.contains(page))
          .findFirst()
          .map(page -> new Outlier(div, outer, page));
    }

    Prior findings() {
      return Prior.in(List.of(div.span(), outer.startTagSpan()));
    }
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    checkBlocks(context, mets, logical);
    checkInnerParts(context, logical);
    checkContents(context, mets, logical);
  }

  /**
   * An inner part lies on the pages of its annex, and a page's div stands in a part on that page.
   */
  private static void checkContents(CheckContext context, Mets mets, LogicalMap logical) {
    List<Outlier> outliers = new ArrayList<>();
    for (XmlElement outer : logical.divs()) {
      if (logical.is(outer, Level::isPart)) {
        PartPages linked = PartPages.of(context.facts());
        Set<Integer> pages = linked.pages(outer);
        for (XmlElement div : outer.children("div")) {
          Stream<Integer> own = Stream.empty();
          if (logical.is(div, Level::isPage)) {
            own =
                Stream.ofNullable(linked.recordOf(div))
                    .flatMap(record -> Stream.ofNullable(mets.pageOf(record.mods())))
                    .map(Page::index);
          } else if (logical.is(outer, Level::isAnnex) && logical.is(div, Level::isInnerPart)) {
            own = linked.pages(div).stream();
          }
          Outlier.among(own, div, outer, pages).ifPresent(outliers::add);
        }
      }
    }
    if (!outliers.isEmpty()) {
      Alike.report(
              context,
              outliers,
              Outlier::findings,
              (later, each, others) ->
                  later
                      .report(
                          Places.mark(each.div()),
                          LinkBlockPageText.elsewhere(
                              each.div().get("TYPE"),
                              each.page() + 1,
                              each.outer().get("ID"),
                              others))
                      .atMost(Severity.WARNING))
          .unless(PartPages.of(context.facts()).faults())
          .unless(Prior.in(mets.root().span()).of(LinkMissingText.rule()));
    }
  }

  /** Only a notice, since a plate may belong to a chapter and be bound elsewhere. */
  private static void checkInnerParts(CheckContext context, LogicalMap logical) {
    List<Outlier> outliers = new ArrayList<>();
    for (XmlElement div : logical.divs()) {
      XmlElement outer =
          logical.is(div, level -> level.isInnerPart() && !level.statesRange())
              ? partAround(div, logical)
              : null;
      if (outer != null && logical.is(outer, Level::statesRange)) {
        PartPages linked = PartPages.of(context.facts());
        Outlier.among(linked.pages(div).stream(), div, outer, linked.pages(outer))
            .ifPresent(outliers::add);
      }
    }
    if (!outliers.isEmpty()) {
      Alike.report(
              context,
              outliers,
              Outlier::findings,
              (later, each, others) ->
                  later
                      .report(
                          Places.mark(each.div()),
                          LinkBlockPageText.outside(
                              each.page() + 1, each.outer().get("ID"), others))
                      .atMost(Severity.INFO))
          .unless(PartPages.of(context.facts()).faults());
    }
  }

  private static void checkBlocks(CheckContext context, Mets mets, LogicalMap logical) {
    List<XmlElement> areas =
        logical.divs().stream().flatMap(div -> div.all("fptr", "area").stream()).toList();
    if (areas.isEmpty()) {
      return;
    }
    TracedLinks links = TracedLinks.of(context.facts());
    Set<TracedLinks.Ends> listed =
        links.links().stream()
            .map(TracedLinks.Link::ends)
            .collect(Collectors.toCollection(HashSet::new));
    // A link that leads nowhere may be the missing one.
    if (listed.stream().anyMatch(ends -> ends.source() == null || ends.page() == null)) {
      return;
    }
    Prior faultyLink =
        Prior.in(mets.root().children("structLink").stream().map(XmlElement::span).toList());
    Map<String, Page> pages = PageFiles.pagesByFileId(mets);
    for (XmlElement area : areas) {
      Page page = pages.get(area.get("FILEID"));
      XmlElement part = partAround(area, logical);
      if (page != null
          && part != null
          && links.sources().contains(part)
          && listed.add(new TracedLinks.Ends(part, page.div()))) {
        String from = part.get("ID");
        context
            .report(Pointer.of(area, "FILEID").span(), LinkBlockPageText.unlisted(from, page.id()))
            .unless(Prior.in(List.of(area.span(), page.div().span(), part.startTagSpan())))
            .unless(faultyLink)
            .fix(
                Fix.manual(
                    LinkText.fixAdd(from),
                    () ->
                        List.of(
                            StructLinks.insert(
                                mets,
                                context.document().ids(),
                                from,
                                page.index(),
                                List.of(page.id())))));
      }
    }
  }

  /** The nearest inner part whose pages are to be listed. */
  private static @Nullable XmlElement partAround(XmlElement inner, LogicalMap logical) {
    XmlElement div = inner.ancestor(Namespaces.METS, "div");
    while (div != null && !logical.needsPages(div)) {
      div = div.ancestor(Namespaces.METS, "div");
    }
    return div != null && logical.is(div, Level::isInnerPart) ? div : null;
  }
}
