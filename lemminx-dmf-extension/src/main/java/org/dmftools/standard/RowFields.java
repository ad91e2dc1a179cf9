package org.dmftools.standard;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Severity;
import org.dmftools.standard.FamilyFiles.Shelf;
import org.jspecify.annotations.Nullable;

/** The fields of a row, with the defaults of those that it leaves out. See docs/rule-data.md. */
record RowFields(
    Obligation use,
    String text,
    @Nullable String clause,
    @Nullable String marc,
    @Nullable String dc,
    @Nullable String dcValue,
    @Nullable DataNode values,
    @Nullable String vocabulary,
    boolean open,
    @Nullable FormatName format,
    boolean repeats,
    boolean situational,
    boolean mayBeEmpty,
    Severity atMost,
    Severity valuesAtMost,
    @Nullable String replacedBy,
    @Nullable String sameAs) {
  private static final List<String> USES =
      Stream.of(Obligation.values()).map(Obligation::name).toList();

  private static final List<String> DC_ELEMENTS =
      List.of(
          "title",
          "creator",
          "subject",
          "description",
          "publisher",
          "contributor",
          "date",
          "type",
          "format",
          "identifier",
          "source",
          "language",
          "relation",
          "coverage",
          "rights");

  static RowFields read(DataNode row, FamilyFiles files) {
    row.only(
        "use",
        "text",
        "clause",
        "marc",
        "dc",
        "dcValue",
        "values",
        "vocabulary",
        "open",
        "format",
        "repeat",
        "situational",
        "mayBeEmpty",
        "atMost",
        "valuesAtMost",
        "replacedBy",
        "sameAs");
    return new RowFields(
        row.find("use").map(use -> Obligation.valueOf(use.oneOf(USES))).orElse(Obligation.O),
        row.text("text", ""),
        row.optionalText("clause"),
        row.optionalText("marc"),
        row.find("dc").map(name -> name.oneOf(DC_ELEMENTS)).orElse(null),
        row.optionalText("dcValue"),
        row.find("values").orElse(null),
        row.find("vocabulary").map(name -> files.require(Shelf.VOCABULARIES, name)).orElse(null),
        row.flag("open", false),
        row.find("format").map(id -> id.constant(FormatName.class)).orElse(null),
        row.flag("repeat", true),
        row.flag("situational", false),
        row.flag("mayBeEmpty", false),
        severity(row, "atMost"),
        severity(row, "valuesAtMost"),
        row.optionalText("replacedBy"),
        row.optionalText("sameAs"));
  }

  private static Severity severity(DataNode row, String key) {
    return row.find(key).map(id -> id.constant(Severity.class)).orElse(Severity.ERROR);
  }
}
