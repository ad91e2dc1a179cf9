package org.dmftools.assist.hover;

import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.navigation.ScanMention;
import org.dmftools.document.IdIndex;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** What to show for the text under the pointer. */
public record Explanation(Span span, Card card) {
  public static Optional<Explanation> at(Analysis analysis, int offset) {
    Optional<Explanation> ofNode = ofNode(analysis, offset);
    return ScanMention.at(analysis.document(), offset)
        .map(mention -> new ScanCards(analysis).of(mention, ofNode))
        .or(() -> ofNode);
  }

  private static Optional<Explanation> ofNode(Analysis analysis, int offset) {
    XmlValue node =
        analysis.document().kind().isJudged() ? analysis.document().tree().nodeAt(offset) : null;
    if (node == null) {
      return Optional.empty();
    }
    Explainer explainer = new Explainer(analysis);
    if (node.nameSpan().touches(offset)) {
      return explainer.name(node).map(card -> new Explanation(node.nameSpan(), card));
    }
    if (node instanceof XmlAttribute attribute && IdIndex.refersToIds(attribute)) {
      return IdIndex.referencesIn(attribute).stream()
          .filter(reference -> reference.span().touches(offset))
          .findFirst()
          .map(reference -> new Explanation(reference.span(), explainer.reference(reference)));
    }
    if (node instanceof XmlElement element
        && element.hasEndTag()
        && offset > element.contentSpan().end()) {
      Span endTag = new Span(element.contentSpan().end(), element.span().end());
      return explainer.name(node).map(card -> new Explanation(endTag, card));
    }
    return node.value().isEmpty() || !node.valueSpan().touches(offset)
        ? Optional.empty()
        : explainer.value(node).map(card -> new Explanation(node.valueSpan(), card));
  }
}
