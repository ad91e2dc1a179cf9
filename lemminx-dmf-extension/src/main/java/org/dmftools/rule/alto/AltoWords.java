package org.dmftools.rule.alto;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** What the rules on the words of an ALTO file share. */
final class AltoWords {
  private AltoWords() {}

  /** The lines of each text block. */
  static List<List<XmlElement>> linesByBlock(XmlElement root) {
    List<List<XmlElement>> blocks = new ArrayList<>();
    root.walk(
        element -> {
          if (element.name().equals("TextBlock")) {
            blocks.add(element.children("TextLine"));
          }
        });
    return blocks;
  }

  /** Where a finding on a word stands. */
  static Span mark(XmlElement word) {
    XmlAttribute content = word.attribute("CONTENT");
    return content == null ? word.nameSpan() : content.mark();
  }
}
