package org.dmftools.rule.alto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.SamplePackage.alto;
import static org.dmftools.testing.SamplePackage.assertMended;

import org.dmftools.catalog.Forecast;
import org.dmftools.testing.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AltoTest {
  private static Doc everywhere(String regex, String replacement) {
    return Doc.of(alto(3).text().replaceAll(regex, replacement));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v3", "v4"})
  void laterVersionsAreJudgedAlike(String version) {
    Doc doc = alto(3).replace("ns-v2", "ns-" + version);
    assertThat(doc.brief()).isEmpty();
    assertThat(doc.replace(" ALIGN=\"Left\"", "").brief())
        .containsExactly("error attribute.missing ParagraphStyle");
  }

  @Test
  void version4MayDescribeItsProcessingInTheNewWay() {
    Doc doc =
        alto(3)
            .replace("ns-v2", "ns-v4")
            .replaceMatch(
                "<OCRProcessing.*<ocrProcessingStep>(.*)</ocrProcessingStep>.*</OCRProcessing>",
                "<Processing ID=\"OCR\"><processingCategory>contentGeneration</processingCategory>$1</Processing>");
    assertThat(doc.brief()).isEmpty();
    assertThat(doc.without("processingAgency").brief())
        .containsExactly("error element.missing Processing");
    assertThat(doc.without("Processing").brief())
        .containsExactly("error element.missing Description");
  }

  @Test
  void aBlankPageNeedsOnlyItsPrintSpace() {
    assertThat(alto(2).without("Styles").brief()).isEmpty();
    assertThat(alto(2).without("PrintSpace").brief()).containsExactly("error element.missing Page");
  }

  @Test
  void aFaultOnEveryWordIsOneFindingWithOneFix() {
    Doc doc = everywhere("<String ID=\"\\w+\"", "<String");
    assertMended(doc, "error attribute.missing String");
    assertThat(doc.message("attribute.missing")).contains("10 such places");
    assertThat(doc.fixed("attribute.missing").text()).contains("ID=\"P3_ST0010\"");
    assertThat(everywhere("WC=\"0.98\"", "WC=\"0,98\"").brief())
        .containsExactly("error schema.value 0,98");
  }

  @Test
  void differentFaultsAreNotFoldedTogether() {
    assertThat(everywhere("<(String|SP) ID=\"\\w+\"", "<$1").brief())
        .containsExactly("error attribute.missing String", "error attribute.missing SP");
  }

  @Test
  void newIdsAvoidThoseInUse() {
    assertMended(
        alto(3).replace(" ID=\"P3_ST0001\"", "").replace("P3_ST0002", "P3_ST0001"),
        "error attribute.missing String");
  }

  @Test
  void idsAreUniqueAndStylesExist() {
    assertThat(alto(3).replace("P3_TB0002", "P3_TB0001").brief())
        .containsExactly("error id.duplicate P3_TB0001");
    assertThat(alto(3).replace("TXT_01 PAR_01", "TXT_01 PAR_02").brief())
        .containsExactly("error alto.style PAR_02");
    assertThat(everywhere(" STYLEREFS=\"[^\"]*\"", "").without("Styles").brief()).isEmpty();
  }

  @Test
  void aMarginIsAskedForOnlyWhereThereIsRoom() {
    Doc doc = alto(2).without("TopMargin");
    assertThat(doc.brief()).containsExactly("warning alto.margins Page");
    assertThat(doc.replaceMatch("(<PrintSpace[^>]*VPOS=\")200", "$10").brief()).isEmpty();
  }

  @Test
  void graphicsStandInAComposedBlock() {
    assertMended(
        alto(4).replaceMatch("<ComposedBlock[^>]*>(.*)</ComposedBlock>", "$1"),
        "error alto.graphics GraphicalElement");
    assertThat(alto(4).replace("<GraphicalElement", "<Illustration").brief())
        .containsExactly("warning alto.graphics Illustration");
    assertMended(
        alto(4)
            .replaceMatch(
                "(<GraphicalElement[^>]*)/>",
                "$1><Shape><Polygon POINTS=\"1,1 2,2 3,1\"/></Shape></GraphicalElement>"),
        "warning alto.graphics Shape");
  }

  @Test
  void spacesStandBetweenWords() {
    String space = "<SP ID=\"S\" HPOS=\"1\" VPOS=\"1\" WIDTH=\"1\"/>";
    assertMended(alto(3).replace("<String", space + "<String"), "error alto.space SP");
    assertMended(alto(3).replace("</TextLine>", space + "</TextLine>"), "warning alto.space SP");
    assertThat(alto(3).without("SP").brief()).containsExactly("warning alto.space sadu");
    assertThat(alto(3).without("SP").replace("\"sadu\"", "\"*\"").brief()).isEmpty();
  }

  @Test
  void aSplitWordIsGivenWhole() {
    Doc bare = everywhere(" SUBS_\\w+=\"[^\"]*\"", "");
    assertThat(bare.brief()).containsExactly("error alto.hyphenation ja");
    assertThat(bare.fixed("alto.hyphenation").text()).isEqualTo(alto(3).text());
    assertMended(alto(3).replace(" SUBS_TYPE=\"HypPart2\"", ""), "error alto.hyphenation ja");
    assertMended(alto(3).replace("HypPart2", "hyppart2"), "error value.not-allowed hyppart2");
    assertThat(alto(3).replace("\"jabloň\"", "\"javor\"").brief())
        .containsExactly("warning alto.hyphenation bloň");
    assertThat(alto(3).replace("\"Jaro\"", "\"J.\" SUBS_CONTENT=\"Jaro\"").brief())
        .containsExactly("error alto.hyphenation SUBS_CONTENT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ja", "bloň"})
  void oneHalfIsNotTheWholeWord(String half) {
    Doc both = everywhere("\"jabloň\"", "\"" + half + "\"");
    assertThat(both.brief()).containsExactly("warning alto.hyphenation " + half);
    assertThat(both.fixed("alto.hyphenation").text()).isEqualTo(alto(3).text());
    assertMended(
        alto(3).replace("\"jabloň\"", "\"" + half + "\""), "warning alto.hyphenation " + half);
  }

  @Test
  void theWholeWordMayBeSpeltOtherwiseOrStandInAHalf() {
    assertThat(everywhere("\"jabloň\"", "\"Jabloň,\"").brief()).isEmpty();
    assertThat(alto(3).replace("\"ja\"", "\"jabloň\"").brief()).isEmpty();
  }

  @Test
  void theHalvesStandAtTheEndsOfTheirLines() {
    String marks = " SUBS_CONTENT=\"x\" SUBS_TYPE=\"HypPart";
    Doc first = alto(3).replace("\"sadu\"", "\"sadu\"" + marks + "1\"");
    assertThat(first.brief()).containsExactly("warning alto.hyphenation sadu");
    assertThat(first.replace("\"rozkvetla\"", "\"rozkvetla\"" + marks + "2\"").brief())
        .containsExactly("warning alto.hyphenation sadu");
    assertThat(alto(3).replace("\"a\"", "\"a\"" + marks + "2\"").brief())
        .containsExactly("warning alto.hyphenation a");
  }

  @Test
  void aSpeckBesideAHalfIsOneFinding() {
    String speck =
        "<String ID=\"S\" CONTENT=\".\" HPOS=\"860\" VPOS=\"1\" WIDTH=\"1\" HEIGHT=\"1\"/>";
    assertThat(alto(3).replace("<HYP", speck + "<HYP").brief())
        .containsExactly("warning alto.hyphenation ja");
    assertThat(alto(3).replace("<String ID=\"P3_ST0007", speck + "<String ID=\"P3_ST0007").brief())
        .containsExactly("warning alto.hyphenation bloň");
  }

  @Test
  void aSplitWordKeepsItsHyphen() {
    Doc doc = alto(3).without("HYP");
    assertThat(doc.brief()).containsExactly("info alto.hyphenation ja");
    assertThat(doc.replace("\"ja\"", "\"ja-\"").brief()).isEmpty();
  }

  @Test
  void eachWordHasItsOwnString() {
    assertThat(alto(3).replace("\"Jaro\"", "\"Jaro, léto\"").brief())
        .containsExactly("warning alto.space Jaro, léto");
    assertThat(everywhere("(<String \\S+ CONTENT=\")", "$1dvě slova").brief()).hasSize(1);
    assertThat(alto(3).replace("\"Jaro\"", "\"J a r o\"").replace("\"sadu\"", "\"10 000\"").brief())
        .isEmpty();
  }

  @Test
  void aTextBlockNamesAParagraphStyleIfThereIsOne() {
    Doc doc = alto(3).replace("TXT_01 PAR_01", "TXT_01");
    assertMended(doc, "warning alto.style STYLEREFS");
    assertThat(doc.finding("alto.style").validator()).isEqualTo(Forecast.PASSES);
    assertThat(everywhere("TXT_01 PAR_01", "PAR_01").brief()).isEmpty();
    assertThat(everywhere("TXT_01 PAR_01", "TXT_01").without("ParagraphStyle").brief()).isEmpty();
  }

  @Test
  void aComposedBlockHoldsWhatItStandsFor() {
    Doc empty = alto(4).without("GraphicalElement");
    assertThat(empty.brief()).containsExactly("warning alto.graphics ComposedBlock");
    Doc text = empty.replaceMatch("(<TextBlock.*</TextBlock>)\\s*(<ComposedBlock[^>]*>)", "$2$1");
    assertThat(text.brief()).containsExactly("warning alto.graphics ComposedBlock");
    assertThat(text.replace("\"Illustration\"", "\"Advertisement\"").brief()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"100.5", "-1", "NaN"})
  void accuracyIsAPercentage(String value) {
    assertThat(alto(3).replace("\"98\"", "\"" + value + "\"").brief())
        .containsExactly("error alto.confidence " + value);
    assertThat(alto(3).replace("\"98\"", "\"100\"").brief()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"001", "00001", "0.9 0.8 1 1", "good"})
  void eachCharacterHasOneDigitOfConfidence(String value) {
    assertMended(
        alto(3).replace("\"Jaro\"", "\"Jaro\" CC=\"" + value + "\""),
        "warning alto.confidence " + value);
  }

  @Test
  void confidencesMayBeListedAndMayCountTheHyphen() {
    assertThat(
            alto(3)
                .replace("\"Jaro\"", "\"Jaro\" CC=\"0 0 9 1\"")
                .replace("\"první\"", "\"první\" CC=\"00120\"")
                .replace("\"ja\"", "\"ja\" CC=\"000\"")
                .brief())
        .isEmpty();
    assertMended(everywhere(" WC=", " CC=\"x\" WC="), "warning alto.confidence x");
  }

  @Test
  void aFileCoversOnePage() {
    String page = alto(2).text().replaceFirst("(?s).*(<Page .*</Page>).*", "$1");
    assertThat(alto(3).replace("</Page>", "</Page>" + page + page.replace("P2", "P9")).brief())
        .containsExactly("warning alto.page-count Page");
  }

  @Test
  void aWordMayContinueOnTheNextPage() {
    assertThat(alto(3).replace("</TextLine>", "<HYP CONTENT=\"-\"/></TextLine>").brief()).isEmpty();
  }

  @Test
  void aLineThatNamesStylesNamesAParagraphStyle() {
    Doc doc = everywhere("<TextLine ", "<TextLine STYLEREFS=\"TXT_01\" ");
    assertThat(doc.brief()).isNotEmpty().containsOnly("info alto.style STYLEREFS");
    assertThat(everywhere("<TextLine ", "<TextLine STYLEREFS=\"PAR_01 TXT_01\" ").brief())
        .isEmpty();
    assertMended(
        alto(3).replace("\"P3_TL0001\"", "\"P3_TL0001\" STYLEREFS=\"TXT_01\""),
        "info alto.style STYLEREFS");
  }

  @Test
  void marginsStayOutOfThePrintSpace() {
    String top = "(<TopMargin[^>]*HEIGHT=\")200";
    assertThat(alto(3).replaceMatch(top, "$12000").brief())
        .containsExactly("info alto.margins TopMargin");
    assertThat(alto(3).replaceMatch(top, "$1203").brief()).isEmpty();
    Doc whole =
        alto(3)
            .replaceMatch(
                "(<PrintSpace ID=\"\\w+\")[^>]*",
                "$1 HPOS=\"0\" VPOS=\"0\" WIDTH=\"1748\" HEIGHT=\"2480\"");
    assertThat(whole.brief()).hasSize(1);
    assertThat(whole.message("alto.margins")).contains("<TopMargin>", "<BottomMargin>");
  }
}
