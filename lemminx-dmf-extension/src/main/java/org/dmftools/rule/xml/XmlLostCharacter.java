package org.dmftools.rule.xml;

import org.dmftools.catalog.XmlLostCharacterText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;

/** No character was lost in an earlier conversion between encodings. */
public final class XmlLostCharacter {

  private XmlLostCharacter() {}

  public static void check(CheckContext context) {
    SourceFile source = context.document().source();
    int lost =
        context.document().tree().isGarbled() ? source.text().indexOf(SourceFile.REPLACEMENT) : -1;
    if (lost >= 0) {
      context.report(
          new Span(lost, lost + 1),
          XmlLostCharacterText.found(
              source.text().chars().filter(c -> c == SourceFile.REPLACEMENT).count()));
    }
  }
}
