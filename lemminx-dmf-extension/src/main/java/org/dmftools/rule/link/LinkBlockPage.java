package org.dmftools.rule.link;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.LinkBlockPageText;
import org.dmftools.catalog.LinkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.standard.Level;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The pages of a part include each that its blocks lie on (DMF 7.7.1). */
public final class LinkBlockPage implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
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
  private static @Nullable XmlElement partAround(XmlElement area, LogicalMap logical) {
    XmlElement div = area.ancestor(Namespaces.METS, "div");
    while (div != null && !logical.needsPages(div)) {
      div = div.ancestor(Namespaces.METS, "div");
    }
    return div != null && logical.is(div, Level::isInnerPart) ? div : null;
  }
}
