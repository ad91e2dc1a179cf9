package org.dmftools.assist.completion;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.TabStops;
import org.dmftools.assist.Wording;
import org.dmftools.catalog.AssistText;
import org.dmftools.edit.ElementWriter;
import org.dmftools.grammar.Possibilities;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The attributes that a start tag may still get. */
record Attributes(Analysis analysis) {
  List<Suggestion> at(Cursor.InAttributeName cursor) {
    XmlElement element = cursor.element();
    List<Row> candidates = new Rows(analysis).candidates(element);
    Map<String, Row> listed = new LinkedHashMap<>();
    candidates.forEach(
        row ->
            row.attributes().forEach(attribute -> listed.putIfAbsent(attribute.name(), attribute)));
    Stream<String> ranked =
        listed.values().stream()
            .filter(row -> row.use() != Obligation.X)
            .sorted(Comparator.comparingInt(row -> Ranking.of(row, true)))
            .map(Row::name);
    Stream<String> unlisted =
        Possibilities.attributes(element, analysis.standard()).stream()
            .filter(name -> !listed.containsKey(name));
    return Stream.concat(ranked, unlisted)
        .filter(name -> isAbsent(name, cursor))
        .map(name -> suggestion(name, listed.get(name), cursor))
        .toList();
  }

  private static boolean isAbsent(String name, Cursor.InAttributeName cursor) {
    XmlAttribute present = cursor.element().attribute(name);
    return present == null || present.nameSpan().start() == cursor.span().start();
  }

  private Suggestion suggestion(String name, @Nullable Row row, Cursor.InAttributeName cursor) {
    XmlElement element = cursor.element();
    Wording wording = Wording.of(analysis);
    String namespace = Namespaces.ofAttribute(name);
    String prefix = namespace.isEmpty() ? null : element.attributePrefixOf(namespace);
    String local = name.substring(name.indexOf(':') + 1);
    String written = prefix == null ? name : prefix + ":" + local;
    TabStops stops = new TabStops();
    String text =
        cursor.hasValue()
            ? written
            : new ElementWriter(element)
                .attribute(name, new Blanks(analysis, stops).value(row, Site.of(element), name))
                .stripLeading();
    boolean binding = Rows.bindInside(element.parent());
    return new Suggestion(
        Suggestion.Kind.ATTRIBUTE,
        written,
        row == null ? wording.say(AssistText.unlisted()) : wording.summary(row, binding),
        row == null
            ? Card.of("@" + name, wording.say(AssistText.unlistedAbout()))
            : wording.card(row, binding),
        List.of(written, local),
        cursor.span(),
        stops.insertion(text, ""),
        List.of());
  }
}
