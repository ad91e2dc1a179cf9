package org.dmftools.assist.snippet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Gap;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Pages;
import org.dmftools.assist.Rows;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.TabStops;
import org.dmftools.assist.Wording;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.NewElement;
import org.dmftools.grammar.Possibilities;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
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
    return offers("file").map(offer -> newFile(offer, typed, prolog, lineEnd)).toList();
  }

  public List<Suggestion> in(Gap gap) {
    XmlElement parent = gap.parent();
    Mets mets = analysis.document().mainMets();
    if (mets != null && parent.equals(mets.root())) {
      Map<String, String> present = Variables.levelsIn(mets);
      boolean fits =
          Possibilities.elements(parent, gap.span().start(), analysis.profile()).contains("dmdSec");
      return fits
          ? offers("mets").flatMap(offer -> newRecord(offer, mets, present, gap).stream()).toList()
          : List.of();
    }
    ModsRecord record = analysis.document().recordAround(parent);
    if (record == null || !parent.namespace().equals(Namespaces.MODS) || !Rows.bindInside(parent)) {
      return List.of();
    }
    return offers(parent.name()).flatMap(offer -> inRecord(offer, record, gap).stream()).toList();
  }

  private Suggestion newFile(XmlElement offer, Span typed, String prolog, String lineEnd) {
    TabStops stops = new TabStops();
    Variables variables = Variables.of(offer, analysis);
    NewElement root = variables.template(stops).use(offer).get(0);
    List<String> namespaces =
        List.of(
            Namespaces.METS, Namespaces.MODS, Namespaces.OAI_DC, Namespaces.DC, Namespaces.XLINK);
    namespaces.forEach(
        namespace -> root.attribute("xmlns:" + Namespaces.usualPrefix(namespace), namespace));
    // The index declares every prefix, so the writer adds no declarations of its own.
    String text = prolog + new ElementWriter(Parts.named("index")).write(root, lineEnd);
    String label = label(offer, variables);
    String bracket = typed.of(analysis.document().text()).startsWith("<") ? "<" : "";
    return suggestion(
        offer,
        label,
        Stream.of(label, "mets:mets", "dmf").map(key -> bracket + key).toList(),
        typed,
        stops.insertion(text, ""),
        List.of());
  }

  private Optional<Suggestion> newRecord(
      XmlElement offer, Mets mets, Map<String, String> present, Gap gap) {
    TabStops stops = new TabStops();
    Variables variables = Variables.of(offer, analysis);
    present.forEach(variables::put);
    if (!variables.template(stops).admits(offer)) {
      return Optional.empty();
    }
    Level level = variables.kind().level();
    String number = freeNumber(level);
    variables.put("number", number);
    String sectionId = "MODSMD_" + level + "_" + number;
    Structure structure = new Structure(analysis, mets);
    NewPage page = new NewPage(analysis, structure);
    if (level == Old.PAGE && !page.keepsTheVersion()) {
      return Optional.empty();
    }
    List<Edit> elsewhere =
        level == Old.PAGE ? page.add(sectionId, variables, stops) : structure.add(level, sectionId);
    return Optional.of(
        written(
            offer,
            label(offer, variables),
            variables.template(stops).use(offer),
            gap,
            stops,
            elsewhere));
  }

  private Optional<Suggestion> inRecord(XmlElement offer, ModsRecord record, Gap gap) {
    TabStops stops = new TabStops();
    Template template = new Variables(record.kind(), record.rules(), analysis).template(stops);
    if (!template.admits(offer)) {
      return Optional.empty();
    }
    List<NewElement> elements = template.use(offer);
    boolean present =
        gap.siblings().stream().anyMatch(sibling -> sibling.value().equals(elements.get(0).text()));
    return present
        ? Optional.empty()
        : Optional.of(written(offer, say(offer.get("name")), elements, gap, stops, List.of()));
  }

  private Suggestion written(
      XmlElement offer,
      String label,
      List<NewElement> elements,
      Gap gap,
      TabStops stops,
      List<Edit> elsewhere) {
    NewElement first = elements.get(0);
    String prefix = Objects.requireNonNullElse(gap.parent().elementPrefixOf(first.namespace()), "");
    return suggestion(
        offer,
        label,
        gap.keys(label, first.name(), prefix + ":" + first.name()),
        gap.span(),
        gap.write(elements, stops),
        elsewhere);
  }

  private Suggestion suggestion(
      XmlElement offer,
      String label,
      List<String> keys,
      Span span,
      Insertion insertion,
      List<Edit> elsewhere) {
    return new Suggestion(
        Suggestion.Kind.SNIPPET,
        label,
        say("detail"),
        Card.of(label, say("in-" + offer.get("in"))),
        keys,
        span,
        insertion,
        elsewhere);
  }

  private String label(XmlElement offer, Variables variables) {
    String kind =
        offer.get("in").equals("file")
            ? ""
            : ": " + variables.kind().label().in(analysis.settings().language());
    return say(offer.get("name"))
        + kind
        + (offer.get("rules").isEmpty() ? "" : " (" + variables.rules().label() + ")");
  }

  /** The first number that none of a record's three IDs has yet. */
  private String freeNumber(Level level) {
    IdIndex ids = analysis.document().ids();
    // Page records count with their pages, so the search starts at the first page without one.
    long taken =
        level == Old.PAGE
            ? new Pages(analysis).all().stream().takeWhile(page -> page.record() != null).count()
            : 0;
    for (int i = (int) taken + 1; ; i++) {
      String number = IdIndex.numbered("", i);
      if (Stream.of("MODSMD_", "DCMD_", "MODS_")
          .allMatch(prefix -> ids.element(prefix + level + "_" + number) == null)) {
        return number;
      }
    }
  }

  private String say(String name) {
    return Wording.of(analysis).say("snippet." + name);
  }

  private static Stream<XmlElement> offers(String place) {
    return Parts.named("index").children().stream().filter(offer -> offer.get("in").equals(place));
  }
}
