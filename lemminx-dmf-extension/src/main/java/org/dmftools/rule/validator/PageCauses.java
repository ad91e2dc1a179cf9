package org.dmftools.rule.validator;

import java.util.HashMap;
import java.util.Map;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageLabelMissingText;
import org.dmftools.catalog.ValidatorEmptyText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Ties objections to a page's record to those findings on its fault that stand outside it. */
final class PageCauses {
  private final CheckContext context;
  private final Map<Complaint, Span> firstPlaces = new HashMap<>();

  PageCauses(CheckContext context) {
    this.context = context;
  }

  void tie(Draft objection, XmlElement mods) {
    Mets mets = context.document().mainMets();
    ModsRecord record = context.document().recordAround(mods);
    if (mets == null || record == null || !record.level().isPage()) {
      return;
    }
    XmlElement dc = record.dc();
    Page page = mets.pageOf(mods);
    if (dc != null && dc.span().contains(objection.span())) {
      // What the Dublin Core of many pages lacks is one finding, on the first of them.
      Span first = firstPlaces.putIfAbsent(objection.complaint(), dc.nameSpan());
      if (first != null) {
        objection.confirming(Prior.at(first).saying(PageCauses::isOfManyPages));
      }
    }
    if (page != null
        && page.label().isEmpty()
        && objection.complaint().rule().equals(ValidatorEmptyText.rule())) {
      objection.confirming(Prior.in(page.div().startTagSpan()).of(PageLabelMissingText.rule()));
    }
  }

  private static boolean isOfManyPages(Complaint complaint) {
    return SameFault.isOfDublinCore(complaint) && complaint.message().key().endsWith(".on-pages");
  }
}
