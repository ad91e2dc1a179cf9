package org.dmftools.rule.link;

import java.util.List;
import org.dmftools.catalog.LinkDuplicateText;
import org.dmftools.catalog.LinkNoPagesText;
import org.dmftools.catalog.LinkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.xml.XmlElement;

/** The structLink lists the pages of each part (DMF 7.7.1). */
public final class LinkNoPages implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    MeantIds ids = TracedLinks.of(context.facts()).trace().ids();
    LinkGaps gaps = LinkGaps.of(context.facts());
    for (XmlElement div : gaps.pageless()) {
      Draft draft = context.report(Places.mark(div), LinkNoPagesText.part(ids.of(div)));
      // The one link too many was probably copied for the one part that has none.
      if (gaps.pageless().size() == 1 && gaps.repeats().size() == 1) {
        XmlElement copy = gaps.repeats().get(0).link().element();
        draft
            .replacing(Prior.at(copy.nameSpan()).of(LinkDuplicateText.rule()))
            .fix(
                Fix.manual(
                    LinkText.fixStartFrom(Places.line(context, copy), ids.of(div)),
                    () -> List.of(Edits.setAttribute(copy, "xlink:from", ids.of(div)))));
      }
    }
  }
}
