package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.MissingPageRecords;
import org.dmftools.build.PageRecords;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.document.IdIndex;
import org.dmftools.document.IdReference;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.standard.Levels;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Gives pages their records, and completes those of DMF 1.3, from the structure map. */
final class PageUpgrade {
  private PageUpgrade() {}

  static List<List<Edit>> records(Analysis analysis) {
    Mets mets = analysis.document().mainMets();
    if (mets == null || !analysis.standard().applies(PageRecordMissingText.rule())) {
      return List.of();
    }
    IdIndex ids = analysis.document().ids();
    List<Page> bare =
        mets.pages().stream()
            .filter(page -> page.record() == null && !pointsElsewhere(page, ids, mets.levels()))
            .toList();
    if (bare.isEmpty()) {
      return List.of();
    }
    // The records are built together, and counted by the page.
    List<List<Edit>> changes = new ArrayList<>(Collections.nCopies(bare.size(), List.of()));
    changes.set(0, MissingPageRecords.add(analysis, bare));
    return changes;
  }

  /** A new record would take the place of the link to another level's. */
  private static boolean pointsElsewhere(Page page, IdIndex ids, Levels levels) {
    return Stream.ofNullable(page.div().attribute("DMDID"))
        .flatMap(attribute -> IdIndex.referencesIn(attribute).stream())
        .map(IdReference::id)
        .anyMatch(id -> ids.element(id) != null && !levels.isPageId(id));
  }

  /** Adds the genre and the type attributes, where all that state the page's type agree. */
  static List<List<Edit>> types(Analysis analysis) {
    Mets mets = analysis.document().mainMets();
    return pageRecords(analysis)
        .map(record -> types(analysis, record, mets == null ? null : mets.pageOf(record.mods())))
        .filter(edits -> !edits.isEmpty())
        .toList();
  }

  private static List<Edit> types(Analysis analysis, ModsRecord record, @Nullable Page page) {
    Row row = record.table(analysis.standard()).root();
    List<XmlElement> typed = PageEdits.typedElements(record);
    List<String> stated =
        Stream.concat(
                Stream.ofNullable(page).map(Page::type),
                typed.stream().map(element -> element.get("type")))
            .filter(type -> !type.isEmpty())
            .distinct()
            .toList();
    if (row.children("genre").stream().noneMatch(Row::isRequired)
        || stated.size() != 1
        || PageRecords.typesIn(analysis.standard()).find(stated.get(0)).isEmpty()) {
      return List.of();
    }
    String type = stated.get(0);
    List<Edit> edits = new ArrayList<>();
    typed.stream()
        .filter(element -> element.get("type").isEmpty())
        .forEach(element -> edits.add(Edits.setAttribute(element, "type", type)));
    if (typed.stream().noneMatch(element -> element.name().equals("genre"))) {

      edits.add(
          Edits.insertInOrder(record.mods(), row, PageRecords.genre(record.kind().genre(), type)));
    }
    return edits;
  }

  /** Dublin Core has no {@code extent}; the DMF maps a page's extent to {@code coverage}. */
  static List<List<Edit>> coverage(Analysis analysis) {
    return pageRecords(analysis)
        .flatMap(record -> record.dc("extent").stream().filter(copy -> placesPage(record, copy)))
        .map(copy -> Edits.rename(copy, copy.qualifiedName().replaceFirst("extent$", "coverage")))
        .toList();
  }

  private static boolean placesPage(ModsRecord record, XmlElement copy) {
    return Stream.concat(
            record.mods().all("part", "extent", "start").stream(), record.pageIndexes().stream())
        .anyMatch(number -> number.value().equals(copy.value()));
  }

  private static Stream<ModsRecord> pageRecords(Analysis analysis) {
    return analysis.document().records().stream().filter(record -> record.level().isPage());
  }
}
