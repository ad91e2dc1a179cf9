package org.dmftools.assist.hover;

import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Duty;
import org.dmftools.assist.Pages;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Targets;
import org.dmftools.assist.Wording;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.IdReference;
import org.dmftools.standard.Row;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Explains names, values and references. */
record Explainer(Analysis analysis) {
  Optional<Card> name(XmlValue node) {
    XmlElement element = node.nearestElement();
    XmlElement parent = element.parent();
    Rows rows = new Rows(analysis);
    Row parentRow = parent == null || node instanceof XmlAttribute ? null : rows.of(parent);
    return Optional.ofNullable(rows.of(element, attributeOf(node)))
        .map(
            row ->
                Wording.of(analysis).card(row, Duty.of(row, parentRow), Rows.bindInside(parent)));
  }

  Optional<Card> value(XmlValue node) {
    XmlElement element = node.nearestElement();
    Pages pages = new Pages(analysis);
    boolean label =
        node instanceof XmlAttribute
            ? node.name().equals("ORDERLABEL") && pages.holdsPages(element.parent())
            : pages.holdsLabel(element);
    if (label) {
      return Optional.of(new LabelCards(analysis).of(node.value(), pages.around(element)));
    }
    Vocabulary vocabulary = new Rows(analysis).vocabulary(element, attributeOf(node));
    return Optional.ofNullable(vocabulary)
        .flatMap(
            terms ->
                terms
                    .find(node.value())
                    .or(() -> terms.meantBy(node.value()))
                    .filter(term -> !term.name().isEmpty() || !term.text().isEmpty())
                    .map(term -> Wording.of(analysis).card(term, terms)))
        .or(() -> name(node));
  }

  Card reference(IdReference reference) {
    Wording wording = Wording.of(analysis);
    XmlElement target = analysis.document().ids().element(reference.id());
    String title = PlainText.of(reference.id(), 200);
    if (target == null) {
      return Card.of(title, wording.say(AssistText.targetNone()));
    }
    int line = analysis.document().tree().lines().line(target.span().start()) + 1;
    return Card.of(
        title,
        new Targets(analysis).describe(target),
        wording.say(AssistText.targetPlace(target.name(), line)));
  }

  private static @Nullable String attributeOf(XmlValue node) {
    return node instanceof XmlAttribute ? node.name() : null;
  }
}
