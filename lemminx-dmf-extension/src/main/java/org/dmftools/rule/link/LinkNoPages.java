package org.dmftools.rule.link;

import org.dmftools.catalog.LinkNoPagesText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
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
    for (XmlElement div : LinkGaps.of(context.facts()).pageless()) {
      context.report(Places.mark(div), LinkNoPagesText.part(ids.of(div)));
    }
  }
}
