package org.dmftools.rule.mods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModsRulesTest {
  private static final Doc BOOK = Samples.book();
  private static final String STANDARD = "mods:descriptionStandard";

  private static Doc fixedOnlyFinding(Doc book, String severity, String code) {
    assertThat(book.brief()).singleElement().asString().startsWith(severity + " " + code);
    Doc fixed = book.fixed(code);
    assertThat(fixed.brief()).isEmpty();
    return fixed;
  }

  @Test
  void aMissingStandardIsListedAfterWhatElseIsMissing() {
    assertThat(BOOK.without(STANDARD).without("mods:recordCreationDate").findings())
        .extracting(finding -> finding.message().arguments().get(1))
        .containsExactly("<recordCreationDate>", "<descriptionStandard>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-volume-rda", "set-aacr", "map", "graphic", "sheet-music"})
  void aMissingStandardIsInferred(String sample) {
    Doc book = Samples.load("clean/" + sample);
    Doc emptied = book.replaceMatch("(<" + STANDARD + ">)\\w+", "$1");
    assertThat(fixedOnlyFinding(book.without(STANDARD), "error", "element.missing").text())
        .isEqualTo(book.text());
    assertThat(fixedOnlyFinding(emptied, "error", "value.empty").text()).isEqualTo(book.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-volume-rda", "map", "graphic", "sheet-music"})
  void anRdaRecordThatSaysAacrIsOneWarning(String sample) {
    Doc book = Samples.load("clean/" + sample);
    Doc mixed = Doc.of(book.text().replace(">rda<", ">aacr<"));
    assertThat(mixed.brief())
        .isEqualTo(mixed.equals(book) ? List.of() : List.of("warning mods.mixed-rules aacr"));
  }

  @Test
  void aRecordDeclaresOneStandard() {
    fixedOnlyFinding(
        BOOK.replace(">rda<", ">aacr</" + STANDARD + "><" + STANDARD + ">rda<"),
        "warning",
        "mods.mixed-rules");
  }

  @Test
  void datesSuitTheirEvent() {
    Doc otherType =
        BOOK.replace("dateOther type=\"manufacture\"", "dateOther type=\"distribution\"");
    Doc issued =
        BOOK.replaceMatch(
            "<mods:dateOther.*?</mods:dateOther>", "<mods:dateIssued>2019</mods:dateIssued>");
    assertThat(fixedOnlyFinding(otherType, "warning", "mods.event-date").text())
        .isEqualTo(BOOK.text());
    assertThat(fixedOnlyFinding(issued, "warning", "mods.event-date").text())
        .isEqualTo(BOOK.text());
    assertThat(
            fixedOnlyFinding(
                    issued.replace("\"manufacture\"", "\"copyright\""),
                    "warning",
                    "mods.event-date")
                .text())
        .contains("<mods:copyrightDate>");
    assertThat(
            BOOK.replace(
                    "<mods:edition>",
                    "<mods:dateOther type=\"manufacture\">2019</mods:dateOther><mods:edition>")
                .brief())
        .containsExactly("warning mods.event-date manufacture");
  }

  @ParameterizedTest
  @CsvSource({
    "2017, 2019, 0",
    "2017, , 0",
    "2017, 9999, 0",
    "19uu, 1950, 0",
    "2019, 2017, 1",
    ", 2019, 1"
  })
  void aRangeRunsForward(String start, String end, int findings) {
    Doc book =
        BOOK.replace(
            "<mods:edition>", point("start", start) + point("end", end) + "<mods:edition>");
    assertThat(book.brief("mods.date-range")).hasSize(findings);
  }

  private static String point(String point, String year) {
    return year == null
        ? ""
        : "<mods:dateIssued encoding=\"marc\" point=\""
            + point
            + "\">"
            + year
            + "</mods:dateIssued>";
  }

  @Test
  void formTypeAndAuthorityGoTogether() {
    fixedOnlyFinding(
        BOOK.replace("\"rdamedia\"", "\"marcform\""), "warning", "mods.form-authority");
    fixedOnlyFinding(
        BOOK.replace("type=\"media\"", "type=\"carrier\""), "error", "value.not-allowed");
  }

  @Test
  void onlyPersonsHaveTypedNameParts() {
    fixedOnlyFinding(BOOK.replace("\"personal\"", "\"corporate\""), "warning", "mods.name-part");
  }

  @Test
  void etalStandsBesideNamedAuthors() {
    Doc book =
        BOOK.replace(
            "<mods:typeOfResource>",
            "<mods:name><mods:etal>a kol.</mods:etal></mods:name><mods:typeOfResource>");
    assertThat(book.brief()).isEmpty();
    assertThat(book.replace("a kol.", "").brief())
        .containsExactly("warning validator.empty mods:etal");
    assertThat(book.without("mods:name").without("mods:name").brief("mods."))
        .containsExactly("warning mods.etal mods:etal");
    assertThat(
            book.replace("<mods:etal>", "<mods:namePart>Kdosi</mods:namePart><mods:etal>")
                .brief("element."))
        .containsExactly("error element.forbidden mods:etal");
  }

  @ParameterizedTest
  @CsvSource({"'The ', 0", "L´, 0", "L’, 0", "al-, 0", "The&#32;, 0", "The, 1"})
  void anArticleEndsInASpaceUnlessItClings(String article, int findings) {
    Doc book =
        BOOK.replace("<mods:title>", "<mods:nonSort>" + article + "</mods:nonSort><mods:title>");
    assertThat(book.brief("mods.")).hasSize(findings);
    if (findings > 0) {
      assertThat(book.fixed("mods.non-sort").text()).contains(">The </");
    }
  }

  @Test
  void aVolumeOfASetHasAnArabicNumber() {
    Doc book = Samples.set().replaceMatch("(MODS_VOLUME_0001.*?<mods:partNumber>)[^<]*", "$1IV.");
    assertThat(book.brief("mods.")).containsExactly("warning mods.part-number IV.");
    assertThat(book.fixed("mods.part-number").text()).contains("<mods:partNumber>4<");
  }

  @Test
  void aMistypedStandardIsNotOfferedTheOtherOne() {
    Doc doc = BOOK.replace(">rda<", ">rdaq<");
    assertThat(doc.finding("value.not-allowed").fixes()).hasSize(1);
    assertThat(doc.fixed("value.not-allowed").text()).isEqualTo(BOOK.text());
  }
}
