package org.dmftools.rule.link;

import org.dmftools.catalog.LinkDuplicateText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.TracedLinks;

/** The structLink links a div to a page once (DMF 7.7). */
public final class LinkDuplicate implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    for (LinkGaps.Repeat repeat : LinkGaps.of(context.facts()).repeats()) {
      TracedLinks.Link link = repeat.link();
      context
          .report(
              link.element().nameSpan(),
              LinkDuplicateText.repeated(
                  link.from().id(),
                  link.to().id(),
                  Places.line(context, repeat.earlier().element())))
          .fix(Fixes.remove(link.element(), false));
    }
  }
}
