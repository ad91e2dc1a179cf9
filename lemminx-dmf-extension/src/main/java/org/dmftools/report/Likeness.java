package org.dmftools.report;

import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Tally;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** Tells the findings of one fault, which differ only in quoted values and numbers. */
public final class Likeness {
  private Likeness() {}

  /** Equal for like findings on the same element or attribute, in files of the same kind. */
  public static String of(Finding finding, DmfDocument document) {
    // Thousands of page files share a few.
    return String.join(
            " ",
            document.kind().name(),
            finding.code(),
            finding.severity().id(),
            finding.validator().id(),
            nodeAt(finding.span(), document),
            Tally.of(finding).fault().gist())
        .intern();
  }

  private static String nodeAt(Span span, DmfDocument document) {
    XmlValue node = document.kind().isXml() ? document.tree().nodeAt(span.start()) : null;
    return node instanceof XmlAttribute attribute
        ? attribute.owner().name() + "@" + attribute.name()
        : node == null ? "" : node.name();
  }
}
