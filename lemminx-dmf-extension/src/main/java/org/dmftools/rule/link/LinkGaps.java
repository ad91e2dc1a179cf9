package org.dmftools.rule.link;

import java.util.List;
import org.dmftools.check.Facts;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.TracedLinks.Link;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * What the structLink says twice, and what it leaves out.
 *
 * @param repeats the links that repeat another and are simply too many
 * @param strays the repeats that were probably meant for a page without a link
 * @param runs the remaining pages without a link, neighbours together
 * @param pageless the parts that no link starts from, but for the annexes that a run may belong to
 */
record LinkGaps(
    List<Repeat> repeats, List<Stray> strays, List<Unlinked> runs, List<XmlElement> pageless) {
  record Repeat(Link link, Link earlier) {}

  record Stray(Link link, XmlElement meantPage) {}

  /** Pages without a link, and the annex without pages that they probably belong to. */
  record Unlinked(List<Page> pages, @Nullable XmlElement annex) {}

  static LinkGaps of(Facts facts) {
    return facts.get(LinkGaps.class, known -> new GapFinder(known).find());
  }
}
