package org.dmftools.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.Arranging;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PageRecordsTest {
  private static final int PLACE = 1;

  static List<String> versions() {
    return Families.primary().versions();
  }

  /** The sample of a version, with page records even where that version has none. */
  private static Doc bookOf(String version) {
    Doc book =
        Samples.load("versions/" + version).withSettings("{\"version\": \"" + version + "\"}");
    Analysis analysis = book.analysis();
    return book.edited(MissingPageRecords.add(analysis, analysis.document().mainMets().pages()));
  }

  private static Doc inserted(Doc book, String type) {
    return book.edited(Arranging.insert(book.analysis(), PLACE, 1, type, "XIV").edits());
  }

  private static ModsRecord newRecord(Doc book) {
    return book.analysis().document().mainMets().pages().get(PLACE).record();
  }

  private static Doc withoutNewRecord(Doc book) {
    return book.edited(
        newRecord(book).sections().stream().map(Section::element).map(Edits::remove).toList());
  }

  /** By the fix where the version misses a page's record, else by what the fix calls. */
  private static Doc mended(Doc book) {
    Analysis analysis = book.analysis();
    return analysis.standard().applies(PageRecordMissingText.rule())
        ? book.fixed("page.record-missing")
        : book.edited(MissingPageRecords.add(analysis, analysis.document().mainMets().pages()));
  }

  private static List<String> sectionsOf(Doc book) {
    return newRecord(book).sections().stream()
        .map(section -> section.element().span().of(book.text()))
        .map(text -> text.replaceAll("\\p{XDigit}{8}-[-\\p{XDigit}]{27}", "UUID"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void anInsertedPageAndAMendedOneGetTheSameRecord(String version) {
    Doc book = bookOf(version);
    assertThat(PageRecords.typesIn(book.analysis().standard()).current())
        .isNotEmpty()
        .allSatisfy(
            type -> {
              Doc longer = inserted(book, type.value());
              assertThat(sectionsOf(mended(withoutNewRecord(longer))))
                  .as(type.value())
                  .hasSize(2)
                  .isEqualTo(sectionsOf(longer));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "map, cartographic",
    "sheetMusic, notated music",
    "illustration, still image",
    "normalPage, text",
    "listOfMaps, text"
  })
  void theTypeOfAPageTellsItsResource(String type, String resource) {
    XmlElement mods = newRecord(inserted(Samples.book(), type)).mods();

    assertThat(mods.valueAt("typeOfResource")).isEqualTo(resource);
    assertThat(mods.valueAt("genre")).isEqualTo("page");
    assertThat(mods.first("genre").get("type")).isEqualTo(type);
  }

  @Test
  void aNormalPageOfAnAtlasIsNotCalledText() {
    Doc atlas =
        Doc.of(
            Samples.book()
                .text()
                .replace(">text</mods:typeOfResource>", ">cartographic</mods:typeOfResource>"));

    assertThat(newRecord(inserted(atlas, "normalPage")).mods().children("typeOfResource"))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyResourceOfAPageTypeIsOneThatThePageTableAllows(String version) {
    Standard standard = Families.primary().at(version);
    Vocabulary allowed =
        standard
            .table(standard.levels().page().plainKind().table())
            .row("typeOfResource")
            .vocabulary();

    assertThat(
            PageRecords.typesIn(standard).all().stream()
                .map(Term::resource)
                .filter(Objects::nonNull))
        .isNotEmpty()
        .isSubsetOf(allowed.current().stream().map(Term::value).toList());
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aNewPagesDublinCoreIsWhatTheStylesheetMakesOfItsRows(String version) {
    Doc book = inserted(bookOf(version), "map");
    ModsRecord record = newRecord(book);

    assertThat(record.dc().children().stream().map(value -> value.name() + "=" + value.value()))
        .contains("coverage=XIV")
        .containsExactlyInAnyOrderElementsOf(
            DublinCore.element(record, book.analysis().standard()).children().stream()
                .map(value -> value.name() + "=" + value.text())
                .toList());
  }
}
