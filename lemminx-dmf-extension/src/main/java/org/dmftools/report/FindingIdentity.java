package org.dmftools.report;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Translated;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Tally;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * What tells a finding from the others in its file, and stays the same from run to run: when lines
 * move, the file is formatted anew or put elsewhere, or the language or severity changes.
 */
final class FindingIdentity {
  private static final int LONGEST_VALUE = 200;

  private FindingIdentity() {}

  static String of(Finding finding, DmfDocument document) {
    StringBuilder identity = new StringBuilder(finding.code());
    int start = finding.span().start();
    XmlValue node =
        document.kind().isXml()
            ? document.tree().nodeAt(document.text().startsWith("<", start) ? start + 1 : start)
            : null;
    if (node instanceof XmlAttribute attribute) {
      addPlace(attribute.owner(), identity);
      identity.append('@').append(attribute.name());
    } else if (node instanceof XmlElement element) {
      addPlace(element, identity);
    }
    identity.append('=').append(node == null ? lineAt(start, document) : shortened(node.value()));
    addStatement(Tally.of(finding).fault(), identity);
    return identity.toString();
  }

  /**
   * The names up to the nearest element with an ID. Positions would change with every insertion.
   */
  private static void addPlace(XmlElement element, StringBuilder identity) {
    for (XmlElement at = element; at != null; at = at.parent()) {
      identity.append('<').append(at.name());
      if (!at.get("ID").isEmpty()) {
        identity.append('#').append(shortened(at.get("ID")));
        return;
      }
    }
  }

  /** Numbers are lines and counts, and the folders of a path change when a package is moved. */
  private static void addStatement(Object part, StringBuilder identity) {
    if (part instanceof Message message) {
      identity.append('|').append(message.key());
      addStatement(message.arguments(), identity);
    } else if (part instanceof Collection<?> items) {
      items.forEach(item -> addStatement(item, identity));
    } else if (part instanceof Translated text) {
      identity.append('|').append(text.in(Language.EN));
    } else if (!(part instanceof Number)) {
      String text = part.toString();
      identity
          .append('|')
          .append(
              shortened(
                  text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1)));
    }
  }

  private static String lineAt(int offset, DmfDocument document) {
    Span line = document.lines().lineSpan(document.lines().line(offset));
    return shortened(
        document
            .text()
            .substring(line.start(), Math.min(line.end(), line.start() + LONGEST_VALUE)));
  }

  private static String shortened(String value) {
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(value.substring(0, Math.min(value.length(), LONGEST_VALUE)), ' ');
  }
}
