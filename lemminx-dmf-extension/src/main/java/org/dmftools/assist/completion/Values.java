package org.dmftools.assist.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Wording;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.PlainText;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/** The values for an attribute or for an element's text. */
record Values(Analysis analysis) {
  private record Value(String text, String name, String detail, Card card) {}

  List<Suggestion> inAttribute(Cursor.InAttributeValue cursor) {
    return values(cursor.element(), cursor.attribute()).stream()
        .map(
            value ->
                suggestion(
                    value,
                    cursor.span(),
                    cursor.before()
                        + XmlText.escapeAttribute(value.text(), cursor.quote())
                        + cursor.after()))
        .toList();
  }

  List<Suggestion> inText(XmlElement element, Span span) {
    return values(element, null).stream()
        .map(value -> suggestion(value, span, XmlText.escape(value.text())))
        .toList();
  }

  private static Suggestion suggestion(Value value, Span span, String written) {
    String label = PlainText.of(value.text(), 200);
    return new Suggestion(
        Suggestion.Kind.VALUE,
        label,
        value.detail(),
        value.card(),
        value.name().isEmpty() ? List.of(label) : List.of(label, value.name()),
        span,
        Insertion.of(written),
        List.of());
  }

  private List<Value> values(XmlElement element, @Nullable String attribute) {
    Rows rows = new Rows(analysis);
    Row row = rows.of(element, attribute);
    if (row != null && row.use() == Obligation.X) {
      return List.of();
    }
    List<Value> values = new ArrayList<>();
    // The value under the cursor may be what picks the row, so the other picks count too.
    List<Row> picked =
        rows.namesakes(element).stream().filter(other -> isPickedBy(other, attribute)).toList();
    for (Row other : rows.namesakes(element)) {
      if (other.selector() == null && !picked.isEmpty()) {
        addTerms(vocabularyOf(other, attribute), values);
      }
    }
    addTerms(rows.vocabulary(element, attribute), values);
    picked.forEach(other -> addPicks(other, attribute, values));
    if (values.isEmpty() && attribute != null) {
      // An unclosed quote hides the text that would pick the row.
      rows.namesakes(element).stream()
          .filter(other -> isPickedBy(other, null) && !element.hasEndTag())
          .forEach(other -> addTerms(vocabularyOf(other, attribute), values));
    }
    if (values.isEmpty()) {
      addDerived(element, attribute, row, values);
    }
    return "ID".equals(attribute)
        ? values.stream()
            .filter(
                value ->
                    value.text().equals(element.get("ID"))
                        || analysis.document().ids().element(value.text()) == null)
            .toList()
        : values;
  }

  private static boolean isPickedBy(Row row, @Nullable String attribute) {
    Selector selector = row.selector();
    return selector != null
        && selector.path().isEmpty()
        && !selector.acceptsAnything()
        && Objects.equals(selector.attribute(), attribute);
  }

  private static @Nullable Vocabulary vocabularyOf(Row elementRow, @Nullable String attribute) {
    Row row = attribute == null ? elementRow : elementRow.attribute(attribute);
    return row == null ? null : row.vocabulary();
  }

  private void addPicks(Row row, @Nullable String attribute, List<Value> values) {
    Vocabulary vocabulary = vocabularyOf(row, attribute);
    if (vocabulary != null) {
      addTerms(vocabulary, values);
      return;
    }
    for (String value : Objects.requireNonNull(row.selector()).values()) {
      values.add(
          new Value(value, "", row.text(), Card.of(value, row.text(), Citation.of(row.clause()))));
    }
  }

  private void addTerms(@Nullable Vocabulary vocabulary, List<Value> values) {
    if (vocabulary != null) {
      for (Term term : vocabulary.current()) {
        values.add(
            new Value(
                term.value(),
                term.name(),
                term.name().isEmpty() ? term.text() : term.name(),
                Wording.of(analysis).card(term, vocabulary)));
      }
    }
  }

  private void addDerived(
      XmlElement element, @Nullable String attribute, @Nullable Row row, List<Value> values) {
    List<DerivedValues.Derived> derived =
        new ArrayList<>(new DerivedValues(analysis).at(Site.of(element), attribute));
    FormatName format = row == null ? null : row.format();
    if (row != null && format != null && !Skeletons.valueFor(row).isEmpty()) {
      derived.add(
          new DerivedValues.Derived(
              Skeletons.valueFor(row),
              format == FormatName.UUID ? AssistText.derivedUuid() : AssistText.derivedNow()));
    }
    for (DerivedValues.Derived value : derived) {
      String reason = Wording.of(analysis).say(value.reason());
      values.add(
          new Value(
              value.value(),
              reason,
              reason,
              Card.of(
                  reason,
                  row == null ? "" : row.text(),
                  row == null ? "" : Citation.of(row.clause()))));
    }
  }
}
