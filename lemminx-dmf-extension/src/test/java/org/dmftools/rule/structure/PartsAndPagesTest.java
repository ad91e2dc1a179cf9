package org.dmftools.rule.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.book.Arranging;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The maps and the links against each other, and against the records. */
class PartsAndPagesTest {
  private static final Doc SET = Samples.set();
  private static final String FIRST = "CHAPTER_0001";
  private static final String SECOND = "CHAPTER_0002";

  private static String link(String from, int page) {
    return "<mets:smLink xlink:from=\"%s\" xlink:to=\"DIV_P_PAGE_%04d\"/>".formatted(from, page);
  }

  private static Doc withLink(Doc doc, String from, int page) {
    return doc.replace("</mets:structLink>", link(from, page) + "</mets:structLink>");
  }

  private static Doc withPictureOn(int page) {
    return withLink(
        SET.replaceMatch("<mets:smLink xlink:from=\"PICTURE_0001[^>]*>", ""), "PICTURE_0001", page);
  }

  @Test
  void aRangeRunsFromTheFirstToTheLastLinkedPage() {
    assertThat(SET.replace(link(FIRST, 5), "").brief())
        .containsExactly("warning page.chapter-range 5");
    assertThat(withLink(SET, FIRST, 3).brief()).containsExactly("warning page.chapter-range 4");
    assertThat(withLink(SET, FIRST, 3).message("page.chapter-range"))
        .contains("scan number 3 (the page \"[II]\")");
  }

  @Test
  void withoutPositionsThePrintedRangeIsCompared() {
    Doc printed = SET.replaceMatch("<mods:part type=\"pageIndex\">.*?</mods:part>", "");
    assertThat(printed.brief("page.")).isEmpty();
    assertThat(withLink(printed, FIRST, 6).brief("page."))
        .containsExactly("warning page.chapter-range IV");
  }

  @Test
  void aRangeMayTakeInThePagesOfInnerParts() {
    assertThat(withPictureOn(7).replace(link(SECOND, 7), "").brief("page.")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({">4-5<, >3-5<", ">4-5<, >4-6<", ">III-IV<, >II-IV<", ">III-IV<, >IV<"})
  void numberGivesTheRangeOfTheExtent(String right, String wrong) {
    Doc doc = SET.replace(right, wrong);
    assertThat(doc.brief()).singleElement().asString().startsWith("warning page.chapter-range");
    assertThat(doc.fixed("page.chapter-range").text()).isEqualTo(SET.text());
  }

  @ParameterizedTest
  @CsvSource({">4-5<, >4<", ">4-5<, >04 – 05<", ">III-IV<, >[III]-IV<", ">III-IV<, >s. III a IV<"})
  void numberMayBeWordedOtherwise(String usual, String other) {
    assertThat(SET.replace(usual, other).brief()).isEmpty();
  }

  @Test
  void aPictureOutsideItsChapterIsANotice() {
    assertThat(withPictureOn(4).brief()).containsExactly("info link.block-page PICTURE_0001");
    assertThat(withPictureOn(6).brief()).isEmpty();
  }

  @Test
  void orderIsWrongOnlyAgainstBothTheMapAndThePages() {
    Doc late = SET.replace("CHAP_0001\" ORDER=\"1\"", "CHAP_0001\" ORDER=\"3\"");
    assertThat(late.brief()).containsExactly("warning structure.reading-order 2");
    Doc listedLate =
        SET.replaceMatch("(<mets:div ID=\"CHAPTER_0001[^>]*>)(.*?</mets:div>)", "$2$1");
    assertThat(listedLate.brief()).isEmpty();
  }

  @Test
  void aMissingOrderIsFilledInAfterThatOfTheChapterBefore() {
    Doc doc =
        SET.replace("CHAP_0002\" ORDER=\"2\"", "CHAP_0002\"")
            .replace("CHAP_0001\" ORDER=\"1\"", "CHAP_0001\" ORDER=\"2\"");
    assertThat(doc.fixed("attribute.missing").brief()).isEmpty();
  }

  @Test
  void aChapterWithBlocksHasRunningText() {
    Doc clean = Samples.packaged(Pack.METS);
    Doc notes = Doc.of(clean.text().replace("TYPE=\"NORMAL_TEXT\"", "TYPE=\"NOTE\""));
    assertThat(notes.brief()).containsExactly("warning structure.block CHAPTER_0001");
    assertThat(notes.replace("TYPE=\"NOTE\"", "TYPE=\"PICTURE\"").brief("structure.")).isEmpty();
  }

  @Test
  void aPageInAPageIsOneError() {
    Doc doc =
        SET.replaceMatch(
            "\\s*</mets:div>(\\s*<mets:div ID=\"DIV_P_PAGE_0005.*?</mets:div>)", "$1</mets:div>");
    assertThat(doc.brief()).containsExactly("error structure.nesting DIV_P_PAGE_0005");
    assertThat(doc.fixed("structure.nesting").text()).isEqualTo(SET.text());
  }

  @Test
  void pagesInAWrapperAreOneError() {
    Doc doc =
        SET.replaceMatch(
            "\\s*<mets:div ID=\"DIV_P_PAGE_0009.*?</mets:div>.*?</mets:div>",
            "<mets:div ID=\"LOOSE\" TYPE=\"supplement\">$0</mets:div>");
    assertThat(doc.brief()).containsExactly("error structure.nesting DIV_P_PAGE_0009");
    assertThat(doc.fixed("structure.nesting").text()).isEqualTo(SET.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Předmluva", "Městská brána", "Plán města"})
  void aLabelSharesSomethingWithItsTitle(String title) {
    Doc doc = SET.replace("LABEL=\"" + title, "LABEL=\"Nový oddíl");
    assertThat(doc.brief()).containsExactly("info structure.label Nový oddíl");
    assertThat(doc.fixed("structure.label").text()).isEqualTo(SET.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1. PŘEDMLUVA", "Predmluva", "Proč vznikla", "P ř e d m l u v a", "***"})
  void aLabelMayBeWordedOtherwise(String label) {
    assertThat(SET.replace("LABEL=\"Předmluva", "LABEL=\"" + label).brief()).isEmpty();
  }

  @Test
  void labelsThatAProgramMadeUpAreOneNotice() {
    Doc doc = Doc.of(SET.text().replaceAll("(ID=\"[A-Z]+_0\\d+\" LABEL=\")[^\"]*", "$1div"));
    assertThat(doc.brief()).containsExactly("info structure.label div");
    assertThat(doc.message("structure.label")).endsWith("same fault: 5.");
  }

  @Test
  void aSingleVolumeAndItsRootShareOneNotice() {
    Doc book = Samples.book();
    Doc doc = Doc.of(book.text().replace("LABEL=\"Rok ve smyšlené zahradě\"", "LABEL=\"Kniha\""));
    assertThat(doc.brief()).containsExactly("info structure.label Kniha");
    assertThat(doc.fixed("structure.label").text()).isEqualTo(book.text());
  }

  private static Doc holding(String id, String inner) {
    return SET.replaceMatch("(<mets:div ID=\"" + id + "[^>]*)/>", "$1>" + inner + "</mets:div>");
  }

  private static String pageDiv(int page, String label) {
    return "<mets:div ID=\"PAGE_%04d\" LABEL=\"%s\" TYPE=\"PAGE\" DMDID=\"MODSMD_PAGE_%04d\" ORDER=\"%d\"/>"
        .formatted(page, label, page, page);
  }

  @Test
  void aPageStandsInAPartThatLiesOnIt() {
    assertThat(holding(FIRST, pageDiv(8, "Předmluva")).brief())
        .containsExactly("warning link.block-page PAGE_0008");
    assertThat(holding(FIRST, pageDiv(5, "Předmluva")).brief()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void aNewPageStandsOnlyInAPartThatItIsLinkedTo(int before) {
    Doc doc = holding(FIRST, pageDiv(4, "Dějiny") + pageDiv(5, "Dějiny"));
    Doc longer = doc.edited(Arranging.insert(doc.analysis(), before, 1, "blank", null).edits());
    assertThat(longer.brief("link.")).isEmpty();
    assertThat(longer.brief("structure.")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Dějiny města, 0", "Strana, 1"})
  void aPageOfTheVolumeBearsItsTitle(String label, int findings) {
    String supplement = "<mets:div ID=\"SUPPL_0001";
    assertThat(SET.replace(supplement, pageDiv(1, label) + pageDiv(2, label) + supplement).brief())
        .hasSize(findings)
        .allMatch(finding -> finding.startsWith("info structure.label"));
  }

  @Test
  void chaptersWithSwappedRecordsAreReported() {
    Doc doc =
        SET.replace("CHAP_0001\" ORDER", "CHAP_0002\"  ORDER")
            .replace("CHAP_0002\" ORDER", "CHAP_0001\" ORDER");
    assertThat(doc.brief("page.chapter-range")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "9, 0"})
  void anInnerPartLiesOnThePagesOfItsSupplement(int page, int findings) {
    Doc doc =
        withPictureOn(page)
            .replaceMatch(
                "(<mets:div ID=\"PICTURE[^>]*>)(.*?<mets:div ID=\"SUPPL[^>]*)/>",
                "$2>$1</mets:div>");
    assertThat(doc.brief())
        .hasSize(findings)
        .allMatch("warning link.block-page PICTURE_0001"::equals);
  }

  private static Doc withPieces(String... types) {
    String piece =
        "<mets:div ID=\"%s_1\" TYPE=\"%<s\" ORDER=\"1\"><mets:fptr><mets:area BETYPE=\"IDREF\" FILEID=\"ALTO_tst001-000002_0007\" BEGIN=\"%<s\"/></mets:fptr></mets:div>";
    return holding(
        "PICTURE_0001", Stream.of(types).map(piece::formatted).collect(Collectors.joining()));
  }

  @Test
  void aPictureWithACaptionPointsToItsImage() {
    assertThat(withPieces("CAPTION").brief("structure."))
        .containsExactly("warning structure.block PICTURE_0001");
    assertThat(withPieces("CAPTION", "IMAGE").brief("structure.")).isEmpty();
    assertThat(withPieces("NORMAL_TEXT").brief("structure.")).isEmpty();
  }

  @Test
  void likePiecesNameDifferentBlocks() {
    Doc clean = Samples.packaged(Pack.METS);
    assertThat(clean.replace("0004\" BEGIN=\"P4_TB0001", "0003\" BEGIN=\"P3_TB0002").brief())
        .containsExactly("info structure.block P3_TB0002");
    assertThat(clean.replace("P3_TB0002", "P3_TB0001").brief()).isEmpty();
  }
}
