package org.dmftools.edit;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;

/** The text of an element in another place of its document, where it means the same. */
final class MovedText {
  private static final Pattern DECLARATION =
      Pattern.compile("\\sxmlns(?::([^\\s=]+))?\\s*=|\"[^\"]*\"|'[^']*'");

  private MovedText() {}

  static String of(XmlElement element, XmlElement newParent, String lead) {
    List<Edit> edits = new ArrayList<>();
    edits.add(Edit.insert(element.nameSpan().end(), lostDeclarations(element, newParent)));
    String oldLead = Layout.leadOf(element);
    if (!oldLead.isEmpty() && !lead.isEmpty() && !oldLead.equals(lead)) {
      element.walk(inner -> reindent(inner, oldLead, lead, edits));
    }
    int shift = element.span().start();
    return Edit.apply(
        element.span().of(element.source()),
        edits.stream()
            .map(
                edit ->
                    new Edit(
                        new Span(edit.span().start() - shift, edit.span().end() - shift),
                        edit.replacement()))
            .toList());
  }

  /** Only the space between elements, since that inside a value belongs to it. */
  private static void reindent(XmlElement element, String oldLead, String lead, List<Edit> edits) {
    String text = element.source();
    int from = element.contentSpan().start();
    List<Span> gaps = new ArrayList<>();
    for (XmlElement child : element.children()) {
      gaps.add(new Span(from, child.span().start()));
      from = child.span().end();
    }
    if (!gaps.isEmpty()) {
      gaps.add(new Span(from, element.contentSpan().end()));
    }
    gaps.stream()
        .filter(gap -> element.valueOf(gap).isEmpty())
        .forEach(gap -> edits.add(new Edit(gap, gap.of(text).replace(oldLead, lead))));
  }

  /** Those of the elements around it that do not hold in the new place. */
  private static String lostDeclarations(XmlElement element, XmlElement newParent) {
    Set<String> seen = new HashSet<>(declaredOn(element));
    char quote = Layout.quoteAround(element);
    StringBuilder lost = new StringBuilder();
    for (XmlElement outer = element.parent(); outer != null; outer = outer.parent()) {
      for (String prefix : declaredOn(outer)) {
        String namespace = Strings.nullToEmpty(element.namespaceOf(prefix));
        if (seen.add(prefix)
            && !namespace.equals(Strings.nullToEmpty(newParent.namespaceOf(prefix)))) {
          lost.append(prefix.isEmpty() ? " xmlns=" : " xmlns:" + prefix + "=")
              .append(quote)
              .append(XmlText.escapeAttribute(namespace, quote))
              .append(quote);
        }
      }
    }
    return lost.toString();
  }

  private static List<String> declaredOn(XmlElement element) {
    return DECLARATION
        .matcher(element.startTagSpan().of(element.source()))
        .results()
        .filter(match -> XmlText.isSpace(match.group().charAt(0)))
        .map(match -> Strings.nullToEmpty(match.group(1)))
        .toList();
  }
}
