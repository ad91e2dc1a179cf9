package org.dmftools.rule.xml;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.XmlLimitText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.Excess;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlTree;

/** A file keeps within the limits of docs/manual/limits.md. */
public final class XmlLimit {

  private XmlLimit() {}

  /** Reports the first excess, and says whether there is none. */
  public static boolean check(CheckContext context) {
    XmlTree tree = context.document().tree();
    Excess excess = tree.excess();
    if (excess != null) {
      context.report(
          new Span(excess.offset(), tree.text().offsetByCodePoints(excess.offset(), 1)),
          complaintOf(excess.limit()));
    }
    return excess == null;
  }

  private static Complaint complaintOf(Excess.Limit limit) {
    return switch (limit) {
      case DEPTH -> XmlLimitText.depth(limit.most());
      case NODES -> XmlLimitText.nodes(limit.most());
      case ATTRIBUTES -> XmlLimitText.attributes(limit.most());
      case ATTRIBUTES_OF_TAG -> XmlLimitText.tag(limit.most());
      case LENGTH -> XmlLimitText.length(limit.most());
    };
  }
}
