package org.dmftools.rule.support.mets;

import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** How findings on a METS point to its elements. */
public final class Places {
  private Places() {}

  /** The line that an element starts on, from 1. */
  public static int line(CheckContext context, XmlElement element) {
    context.alsoReads(Input.LINES);
    return context.document().tree().lines().line(element.span().start()) + 1;
  }

  /** The element's ID, or its name when it has none. */
  public static Span mark(XmlElement element) {
    XmlAttribute id = element.attribute("ID");
    return id == null ? element.nameSpan() : id.mark();
  }

  /** A sentence that names the ID probably meant; nothing for an empty one. */
  public static Object suggestion(String id) {
    return id.isEmpty() ? "" : ReferenceText.suggestion(id);
  }
}
