package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Brings an early info.xml into the form of DMF 5.1. */
final class InfoForm {
  private InfoForm() {}

  static List<List<Edit>> withoutNamespace(Analysis analysis) {
    XmlElement root = analysis.document().tree().root();
    if (root == null || !analysis.document().isInfoInANamespace()) {
      return List.of();
    }
    Pattern declaration =
        Pattern.compile(
            "\\s+xmlns(:[^\\s=]+)?\\s*=\\s*([\"'])" + Pattern.quote(root.namespace()) + "\\2");
    List<Edit> edits = new ArrayList<>();
    root.walk(
        element -> {
          Span tag = element.startTagSpan();
          declaration
              .matcher(element.source())
              .region(tag.start(), tag.end())
              .results()
              .forEach(found -> edits.add(Edit.delete(new Span(found.start(), found.end()))));
          if (element.namespace().equals(root.namespace())
              && !element.qualifiedName().equals(element.name())) {
            edits.addAll(Edits.rename(element, element.name()));
          }
        });
    return edits.isEmpty() ? List.of() : List.of(edits);
  }

  /** Every attribute of info.xml is in lower case; early programs wrote them as METS does. */
  static List<List<Edit>> lowerCaseAttributes(Analysis analysis) {
    XmlElement root = analysis.document().tree().root();
    List<List<Edit>> changes = new ArrayList<>();
    if (root != null
        && analysis.document().kind() == DocumentKind.INFO
        && InfoAttributes.name(analysis.standard(), "checksum", "type").equals("type")) {
      root.walk(
          element -> {
            for (XmlAttribute attribute : element.attributes()) {
              String lower = attribute.name().toLowerCase(Locale.ROOT);
              if (attribute.namespace().isEmpty()
                  && attribute.name().equals(lower.toUpperCase(Locale.ROOT))
                  && element.attribute(lower) == null) {
                changes.add(Edits.rename(attribute, lower));
              }
            }
          });
    }
    return changes;
  }
}
