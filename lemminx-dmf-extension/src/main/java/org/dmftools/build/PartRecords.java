package org.dmftools.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Writes the record of a new part of a book, by the cataloguing rules and in the language of the
 * book.
 */
public final class PartRecords {
  private static final String UNSPECIFIED = "unspecified";

  private PartRecords() {}

  /**
   * The record of a part over some pages, with the first free number.
   *
   * @param type null for an unspecified one
   */
  public static NewRecord of(
      Analysis analysis, RecordKind kind, List<Page> pages, String title, @Nullable String type) {
    Optional<ModsRecord> owner = analysis.document().pageOwner();
    CataloguingRules rules = owner.map(ModsRecord::rules).orElse(CataloguingRules.AACR);
    Template template =
        Template.of(analysis.standard(), kind, rules, Unknowns.LEFT_EMPTY)
            .with(
                Map.of(
                    "title",
                    title,
                    "date",
                    owner
                        .map(record -> record.mods().valueAt("originInfo", "dateIssued"))
                        .orElse(""),
                    "partType",
                    type != null ? type : usualType(analysis.standard(), kind.level()),
                    "language",
                    owner.map(PartRecords::onlyLanguage).orElse("")))
            .with(kind.level().statesRange() ? range(pages) : Map.of());
    return NewRecord.of(template, RecordNumbers.free(analysis.document().ids(), kind.level(), 1));
  }

  /** Where the types have no "unspecified", the first is the usual one. */
  private static String usualType(Standard standard, Level level) {
    String name = level.types();
    List<String> types =
        name == null
            ? List.of()
            : standard.vocabulary(name).current().stream().map(Term::value).toList();
    return types.isEmpty() || types.contains(UNSPECIFIED) ? UNSPECIFIED : types.get(0);
  }

  private static Map<String, String> range(List<Page> pages) {
    Page first = pages.get(0);
    Page last = pages.get(pages.size() - 1);
    return Map.of(
        "ranged", "yes",
        "labels", first.equals(last) ? first.label() : first.label() + "-" + last.label(),
        "firstLabel", first.label(),
        "lastLabel", last.label(),
        "positions", first.equals(last) ? position(first) : position(first) + "-" + position(last),
        "firstPosition", position(first),
        "lastPosition", position(last));
  }

  private static String position(Page page) {
    return Integer.toString(page.index() + 1);
  }

  private static String onlyLanguage(ModsRecord record) {
    List<String> codes =
        record.mods().children("language").stream()
            .filter(language -> language.get("objectPart").isEmpty())
            .flatMap(language -> language.children("languageTerm").stream())
            .filter(term -> term.get("type").equals("code"))
            .map(XmlElement::value)
            .distinct()
            .toList();
    return codes.size() == 1 ? codes.get(0) : "";
  }
}
