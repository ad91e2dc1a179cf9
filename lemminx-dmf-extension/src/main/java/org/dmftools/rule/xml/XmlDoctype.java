package org.dmftools.rule.xml;

import org.dmftools.catalog.XmlDoctypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.Span;

/** A DOCTYPE is never read, so its entities and defaults do not apply. */
public final class XmlDoctype {

  private XmlDoctype() {}

  public static void check(CheckContext context) {
    Span doctype = context.document().tree().doctype();
    if (doctype != null) {
      int end = Math.min(doctype.end(), doctype.start() + "<!DOCTYPE".length());
      context.report(new Span(doctype.start(), end), XmlDoctypeText.ignored());
    }
  }
}
