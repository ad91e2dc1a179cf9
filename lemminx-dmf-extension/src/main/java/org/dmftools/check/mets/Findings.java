package org.dmftools.check.mets;

import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** What the METS checks share in reporting. */
final class Findings {
  private Findings() {}

  static int line(CheckContext context, XmlElement element) {
    return context.document().tree().lines().line(element.span().start()) + 1;
  }

  /** The element's ID, or its name when it has none. */
  static Span mark(XmlElement element) {
    XmlAttribute id = element.attribute("ID");
    return id == null ? element.nameSpan() : id.mark();
  }

  /** A sentence that names the ID probably meant; nothing for an empty one. */
  static Object suggestion(String id) {
    return id.isEmpty() ? "" : ReferenceText.suggestion(id);
  }
}
