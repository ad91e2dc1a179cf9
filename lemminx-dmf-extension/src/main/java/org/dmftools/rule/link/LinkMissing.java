package org.dmftools.rule.link;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.LinkMissingText;
import org.dmftools.catalog.LinkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Each page is linked to the owner of the pages, or to an annex (DMF 7.7). */
public final class LinkMissing implements MainMetsCheck {
  private static final int MOST_CHOICES = 5;

  @Override
  public void run(CheckContext context, Mets mets) {
    LinkGaps gaps = LinkGaps.of(context.facts());
    MeantIds ids = TracedLinks.of(context.facts()).trace().ids();
    for (LinkGaps.Stray stray : gaps.strays()) {
      Pointer to = stray.link().to();
      String meant = ids.of(stray.meantPage());
      context.report(to.span(), LinkMissingText.instead(meant)).fix(to.fix(meant));
    }
    LogicalMap logical = LogicalMap.of(context.facts());
    List<XmlElement> holders =
        logical.divs().stream()
            .filter(div -> logical.is(div, Level::holdsPages) && !ids.of(div).isEmpty())
            .toList();
    for (LinkGaps.Unlinked run : gaps.runs()) {
      List<String> sources =
          Stream.concat(Stream.ofNullable(run.annex()), holders.stream())
              .distinct()
              .limit(MOST_CHOICES)
              .map(ids::of)
              .toList();
      report(context, mets, run.pages(), ids, sources);
    }
  }

  private static void report(
      CheckContext context, Mets mets, List<Page> run, MeantIds ids, List<String> sources) {
    Page first = run.get(0);
    List<String> pageIds = run.stream().map(page -> ids.of(page.div())).toList();
    Draft draft =
        context.report(
            Places.mark(first.div()),
            run.size() == 1
                ? LinkMissingText.page(pageIds.get(0))
                : LinkMissingText.pages(
                    pageIds.get(0), pageIds.get(pageIds.size() - 1), run.size()));
    IdIndex index = context.document().ids();
    for (String from : sources) {
      draft.fix(
          new Fix(
              LinkText.fixAdd(from),
              sources.size() == 1,
              () -> List.of(StructLinks.insert(mets, index, from, first.index(), pageIds))));
    }
  }
}
