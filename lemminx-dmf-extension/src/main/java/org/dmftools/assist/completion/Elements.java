package org.dmftools.assist.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Duty;
import org.dmftools.assist.Gap;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.TabStops;
import org.dmftools.assist.Wording;
import org.dmftools.assist.snippet.Snippets;
import org.dmftools.catalog.AssistText;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.grammar.Possibilities;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The elements that may be written into a gap. */
final class Elements {
  private final Analysis analysis;
  private final Gap gap;
  private final Wording wording;
  private final String namespace;
  private final boolean binding;
  private final List<XmlElement> siblings;

  /** An element on offer; it has no row when only the format's grammar knows it. */
  private record Offer(String name, @Nullable Row row) {}

  Elements(Analysis analysis, Gap gap) {
    this.analysis = analysis;
    this.gap = gap;
    wording = Wording.of(analysis);
    namespace = RowMatching.childNamespace(gap.parent());
    binding = Rows.bindInside(gap.parent());
    siblings = gap.siblings();
  }

  /**
   * Each element with its mandatory attributes and children; snippets precede the unlisted ones.
   */
  List<Suggestion> whole() {
    List<Suggestion> items = new ArrayList<>();
    List<Offer> offers = offers();
    for (Offer offer : offers) {
      TabStops stops = new TabStops();
      Row row = offer.row();
      NewElement element =
          row == null
              ? new NewElement(namespace, offer.name()).text(stops.blank(""))
              : new Blanks(analysis, stops).element(row, namespace, gap);
      items.add(
          suggestion(
              offer,
              qualified(offer.name()) + distinction(row),
              gap.write(List.of(element), stops),
              List.of()));
    }
    items.addAll(
        (int) offers.stream().filter(offer -> offer.row() != null).count(),
        new Snippets(analysis).in(gap));
    items.addAll(new EmbeddedRecords(analysis).in(gap));
    return xmlNamesFirst(items);
  }

  /** Editors score a Czech name like the XML name that starts alike, and then go by our order. */
  private List<Suggestion> xmlNamesFirst(List<Suggestion> items) {
    String typed = gap.typedName().toLowerCase(Locale.ROOT);
    Predicate<Suggestion> isNamed =
        item -> {
          String label = item.label().toLowerCase(Locale.ROOT);
          return label.startsWith(typed) || label.startsWith(qualified(typed));
        };
    return items.stream().sorted(Comparator.comparing(item -> !isNamed.test(item))).toList();
  }

  /** Other names for an element that is already written; its end tag follows. */
  List<Suggestion> namesFor(XmlElement element) {
    return xmlNamesFirst(
        offers().stream()
            .map(
                offer -> {
                  String name = qualified(offer.name());
                  List<Edit> edits = Edits.rename(element, name);
                  return suggestion(
                      offer, name, Insertion.of(name), edits.subList(1, edits.size()));
                })
            .toList());
  }

  private Duty dutyOf(Row row) {
    return Duty.of(row, new Rows(analysis).of(gap.parent()));
  }

  private Suggestion suggestion(
      Offer offer, String label, Insertion insertion, List<Edit> elsewhere) {
    Row row = offer.row();
    String detail =
        row == null
            ? wording.say(AssistText.unlisted())
            : wording.summary(row, dutyOf(row), binding);
    Card card =
        row == null
            ? Card.of("<" + offer.name() + ">", wording.say(AssistText.unlistedAbout()))
            : wording.card(row, dutyOf(row), binding);
    return new Suggestion(
        Suggestion.Kind.ELEMENT,
        label,
        detail,
        card,
        gap.keys(
            List.of(label, label.substring(qualified("").length())),
            CzechNames.of(namespace, row == null ? offer.name() : row.step())),
        gap.span(),
        insertion,
        elsewhere);
  }

  private List<Offer> offers() {
    Row parentRow = new Rows(analysis).contentOf(gap.parent());
    List<String> possible =
        Possibilities.elements(gap.parent(), gap.span().start(), analysis.standard());
    List<Offer> offers = new ArrayList<>();
    if (parentRow != null) {
      List<Row> required = Skeletons.requiredChildren(parentRow);
      Map<Row, Integer> ranks = new LinkedHashMap<>();
      for (Row row : parentRow.children()) {
        if ((possible.isEmpty() || possible.contains(row.name()))
            && standsAlone(row, parentRow)
            && hasRoom(row, parentRow)) {
          ranks.put(
              row,
              Ranking.of(
                  row,
                  binding && !isPresent(row) && (!row.isRequired() || required.contains(row))));
        }
      }
      ranks.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .forEach(entry -> offers.add(new Offer(entry.getKey().name(), entry.getKey())));
    }
    possible.stream()
        .filter(name -> parentRow == null || parentRow.children(name).isEmpty())
        .forEach(name -> offers.add(new Offer(name, null)));
    return offers;
  }

  /** A selector row deserves an item when it asks for more than its plain row. */
  private static boolean standsAlone(Row row, Row parentRow) {
    Selector selector = row.selector();
    Row plain =
        parentRow.children(row.name()).stream()
            .filter(other -> other.selector() == null)
            .findFirst()
            .orElse(null);
    if (row.use() == Obligation.X || selector == null || plain == null) {
      return row.use() != Obligation.X;
    }
    return !selector.acceptsAnything()
        && ((row.use() != Obligation.O && !row.isSituational())
            || !demands(plain).containsAll(demands(row)));
  }

  private static Set<Object> demands(Row row) {
    Set<Object> demands = new HashSet<>();
    Vocabulary vocabulary = row.vocabulary();
    Stream.ofNullable(row.format()).forEach(demands::add);
    Stream.ofNullable(vocabulary)
        .forEach(values -> values.current().forEach(term -> demands.add(term.value())));
    Stream.concat(row.attributes().stream(), row.children().stream())
        .filter(Row::isRequired)
        .forEach(part -> demands.add(part.step()));
    return demands;
  }

  private boolean hasRoom(Row row, Row parentRow) {
    Selector selector = row.selector();
    // There is no use for a second UUID, or for a second element with the same text or ID.
    boolean once =
        !row.repeats()
            || row.format() == FormatName.UUID
            || (selector != null
                && selector.path().isEmpty()
                && (selector.attribute() == null || "ID".equals(selector.attribute())));
    return !once
        || (selector != null
            ? !isPresent(row)
            : siblings.stream()
                .noneMatch(
                    sibling ->
                        sibling.name().equals(row.name())
                            && row.equals(RowMatching.rowOf(sibling, parentRow))));
  }

  private boolean isPresent(Row row) {
    return siblings.stream()
        .anyMatch(
            sibling ->
                RowMatching.fulfils(sibling, row)
                    && sibling.namespace().equals(namespace)
                    && !ModsRecord.isCancelled(sibling));
  }

  private String qualified(String name) {
    String prefix =
        Objects.requireNonNullElse(
            gap.parent().elementPrefixOf(namespace), Namespaces.usualPrefix(namespace));
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private static String distinction(@Nullable Row row) {
    Selector selector = row == null ? null : row.selector();
    if (selector == null || selector.acceptsAnything()) {
      return "";
    }
    String value = selector.values().get(0);
    return selector.attribute() != null && selector.path().isEmpty()
        ? " " + selector.attribute() + "=\"" + value + "\""
        : " (" + value + ")";
  }
}
