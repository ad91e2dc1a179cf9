package org.dmftools.assist.snippet;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.TabStops;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.Mets;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.standard.Profile;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.standard.Table;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlElement;

/** What a snippet is told of its record, its document and the DMF version. */
final class Variables {
  private final RecordKind kind;
  private final CataloguingRules rules;
  private final Profile profile;
  private final Table table;
  private final Map<String, String> values = new HashMap<>();

  Variables(RecordKind kind, CataloguingRules rules, Analysis analysis) {
    this.kind = kind;
    this.rules = rules;
    profile = analysis.profile();
    table = profile.table(kind.table(), rules.id());
    put("kind", kind.id());
    put("level", kind.level().stem());
    put("rules", rules.id());
    put("uuid", UUID.randomUUID().toString());
    put("pageUuid", UUID.randomUUID().toString());
    put("numberType", "pageNumber");
    put("now", Skeletons.now());

    put("modsVersion", firstValue("@version"));
    put("resource", firstValue("typeOfResource"));
    for (Row genre : table.root().children("genre")) {
      // Up to DMF 1.1.2 the genre of a title is optional, so there is no required row.
      if (genre.selector() != null && (genre.isRequired() || !values.containsKey("genre"))) {
        put("genre", genre.selector().values().get(0));
        put("model", Objects.requireNonNullElse(genre.dcValue(), ""));
      }
    }
  }

  /** For the kind of record that an offer names. */
  static Variables of(XmlElement offer, Analysis analysis) {
    RecordKind kind =
        Old.LEVELS.kinds().stream()
            .filter(known -> known.id().equals(offer.get("kind")))
            .findFirst()
            .orElseThrow();
    return new Variables(
        kind,
        offer.get("rules").equals("rda") ? CataloguingRules.RDA : CataloguingRules.AACR,
        analysis);
  }

  RecordKind kind() {
    return kind;
  }

  CataloguingRules rules() {
    return rules;
  }

  void put(String name, String value) {
    values.put(name, value);
  }

  Template template(TabStops stops) {
    return new Template(profile, table, stops, values);
  }

  private String firstValue(String path) {
    return table
        .find(path)
        .map(Row::vocabulary)
        .flatMap(terms -> terms.current().stream().findFirst())
        .map(Term::value)
        .orElse("");
  }

  /** Says which of the records that a file has only once are there already. */
  static Map<String, String> levelsIn(Mets mets) {
    return Map.of("hasTitle", has(mets, Old.TITLE), "hasVolume", has(mets, Old.VOLUME));
  }

  private static String has(Mets mets, Level level) {
    return mets.records().stream().anyMatch(record -> record.level() == level) ? "yes" : "no";
  }
}
