package org.dmftools.assist.snippet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Gap;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.TabStops;
import org.dmftools.build.Template;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Language;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.NewElement;
import org.dmftools.grammar.Possibilities;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The snippets that fit a place. */
public record Snippets(Analysis analysis) {
  private static final int LONGEST_EMPTY_FILE = 500;
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final Pattern EMPTY_FILE =
      Pattern.compile("\\s*+(<\\?xml[^>]*>\\s*+)?+(<?[\\p{L}:]*+)\\s*");

  /** A new main METS, where the file holds no more than a declaration and the word being typed. */
  public List<Suggestion> inEmptyFile(int offset) {
    String text = analysis.document().text();
    Matcher empty = EMPTY_FILE.matcher(text);
    if (text.length() > LONGEST_EMPTY_FILE || !empty.matches()) {
      return List.of();
    }
    boolean declared = empty.group(1) != null;
    Span typed =
        empty.group(2).isEmpty() ? Span.at(offset) : new Span(empty.start(2), empty.end(2));
    if (!typed.touches(offset) || (declared && offset <= text.indexOf('>'))) {
      return List.of();
    }
    // Nothing may stand before a declaration, not even a blank line.
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    String prolog = declared || typed.start() > 0 ? "" : DECLARATION + lineEnd;
    return Families.judged().stream()
        .flatMap(family -> SnippetOffer.in(SnippetOffer.IN_FILE, standardOf(family)))
        .map(offer -> newFile(offer, typed, prolog, lineEnd))
        .toList();
  }

  /** An empty file shows no family, so each is offered in the version that the settings give it. */
  private Standard standardOf(Family family) {
    return family == analysis.standard().family()
        ? analysis.standard()
        : Optional.ofNullable(analysis.settings().version(family))
            .flatMap(family::nearestVersion)
            .map(family::at)
            .orElseGet(family::byDefault);
  }

  public List<Suggestion> in(Gap gap) {
    XmlElement parent = gap.parent();
    Mets mets = analysis.document().mainMets();
    if (mets != null && parent.equals(mets.root())) {
      Set<Level> described =
          mets.records().stream().map(ModsRecord::level).collect(Collectors.toSet());
      boolean fits =
          Possibilities.elements(parent, gap.span().start(), analysis.standard())
              .contains("dmdSec");
      return fits
          ? SnippetOffer.in(SnippetOffer.IN_METS, analysis.standard())
              .flatMap(offer -> newRecord(offer, mets, described, gap).stream())
              .toList()
          : List.of();
    }
    ModsRecord record = analysis.document().recordAround(parent);
    if (record == null || !parent.namespace().equals(Namespaces.MODS) || !Rows.bindInside(parent)) {
      return List.of();
    }
    return SnippetOffer.in(parent.name(), analysis.standard())
        .flatMap(offer -> inRecord(offer, record, gap).stream())
        .toList();
  }

  private Suggestion newFile(SnippetOffer offer, Span typed, String prolog, String lineEnd) {
    TabStops stops = new TabStops();
    String text = prolog + FileSnippet.text(offer.template(stops), lineEnd);
    String bracket = typed.of(analysis.document().text()).startsWith("<") ? "<" : "";
    return suggestion(
        offer,
        Stream.of(label(offer), "mets:mets", "dmf").map(key -> bracket + key).toList(),
        typed,
        stops.insertion(text, "").indentedByEditor(),
        List.of());
  }

  private Optional<Suggestion> newRecord(
      SnippetOffer offer, Mets mets, Set<Level> described, Gap gap) {
    TabStops stops = new TabStops();
    return RecordSnippet.of(offer, analysis, mets, described, stops)
        .map(
            snippet ->
                written(offer, snippet.record().sections(), gap, stops, snippet.elsewhere()));
  }

  private Optional<Suggestion> inRecord(SnippetOffer offer, ModsRecord record, Gap gap) {
    TabStops stops = new TabStops();
    Template template = Template.of(analysis.standard(), record.kind(), record.rules(), stops);
    if (!template.admits(offer.source())) {
      return Optional.empty();
    }
    List<NewElement> elements = template.use(offer.source());
    boolean present =
        gap.siblings().stream().anyMatch(sibling -> sibling.value().equals(elements.get(0).text()));
    return present
        ? Optional.empty()
        : Optional.of(written(offer, elements, gap, stops, List.of()));
  }

  private Suggestion written(
      SnippetOffer offer,
      List<NewElement> elements,
      Gap gap,
      TabStops stops,
      List<Edit> elsewhere) {
    NewElement first = elements.get(0);
    String prefix = Objects.requireNonNullElse(gap.parent().elementPrefixOf(first.namespace()), "");
    return suggestion(
        offer,
        gap.keys(List.of(label(offer), first.name(), prefix + ":" + first.name()), offer.words()),
        gap.span(),
        gap.write(elements, stops),
        elsewhere);
  }

  private Suggestion suggestion(
      SnippetOffer offer, List<String> keys, Span span, Insertion insertion, List<Edit> elsewhere) {
    Language language = analysis.settings().language();
    return new Suggestion(
        Suggestion.Kind.SNIPPET,
        label(offer),
        AssistText.snippetDetail().in(language),
        Card.of(label(offer), offer.standard().family().word(offer.description()).in(language)),
        keys,
        span,
        insertion,
        elsewhere);
  }

  private String label(SnippetOffer offer) {
    return offer.label(analysis.settings().language());
  }
}
