package org.dmftools.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Typing;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementCompletionTest {
  private static Doc record(String content) {
    return Doc.of(
        "<mods:mods xmlns:mods=\"http://www.loc.gov/mods/v3\" ID=\"MODS_VOLUME_0001\">\n  "
            + content
            + "\n</mods:mods>");
  }

  private static Typing typing(String content) {
    return Typing.in(record(content));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "‸",
        "<‸",
        "<‸>",
        "<ti‸",
        "<mods:‸",
        "<mods:ti‸",
        "<mods:ti‸>",
        "<mods:t‸i",
        "ti‸"
      })
  void anElementComesWithItsMandatoryChildren(String typed) {
    String next = "\n  <mods:note>a</mods:note>";
    assertThat(typing(typed + next).accept("mods:titleInfo"))
        .isEqualTo(
            record("<mods:titleInfo>\n    <mods:title></mods:title>\n  </mods:titleInfo>" + next));
  }

  @Test
  void aSnippetIsIndentedRelativeToItsLine() {
    assertThat(typing("<‸").item("mods:titleInfo").insertion().snippet())
        .isEqualTo("<mods:titleInfo>\n  <mods:title>${1}</mods:title>\n</mods:titleInfo>");
    assertThat(typing("<‸").item("mods:language").insertion().snippet())
        .contains("type=\"code\"", "authority=\"iso639-2b\"", "${1:cze}");
  }

  @Test
  void theDocumentsOwnLayoutIsKept() {
    Doc marked =
        Doc.of(
            "<mods xmlns='http://www.loc.gov/mods/v3' ID='MODS_VOLUME_0001'>\r\n\t<note>a</note>\r\n‸\r\n</mods>");
    assertThat(Typing.in(marked).accept("language").text())
        .contains(
            "</note>\r\n\t<language>\r\n\t\t<languageTerm type='code' authority='iso639-2b'>cze</languageTerm>\r\n\t</language>\r\n</mods>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<ti", "<mods:ti", "ti", "<"})
  void theFilterTextStartsWithWhatIsTyped(String typed) {
    assertThat(typing(typed + "‸").item("mods:titleInfo").filterText(typed)).startsWith(typed);
  }

  @Test
  void missingMandatoryElementsLeadAndThoseOutsideTheDmfTrail() {
    assertThat(typing("<mods:titleInfo/>\n<‸").labels())
        .doesNotHaveDuplicates()
        .containsSubsequence(
            "mods:recordInfo",
            "mods:name",
            "mods:titleInfo",
            "mods:abstract",
            "mods:part",
            "mods:accessCondition");
  }

  @Test
  void anItemNamesItsObligationAndSource() {
    Suggestion title = typing("<mods:titleInfo><‸</mods:titleInfo>").item("mods:title");
    assertThat(title.detail()).contains("povinné (M)", "245");
    assertThat(title.card().plain()).contains("dc:title", "DMF § 7.3.1");
  }

  @Test
  void anIdentifierComesWithAFreshUuid() {
    assertThat(typing("<‸").accept("mods:identifier type=\"uuid\"").text())
        .containsPattern("type=\"uuid\">[-0-9a-f]{36}<");
  }

  @Test
  void whatHasNoRoomOrOnlyExemptsIsNotOffered() {
    List<String> labels =
        Typing.in(Samples.book().replace("</mods:recordInfo>", "</mods:recordInfo><‸")).labels();
    assertThat(labels)
        .contains("mods:identifier type=\"isbn\"")
        .doesNotContain("mods:recordInfo", "mods:identifier type=\"uuid\"", "mods:genre (volume)");
    assertThat(labels)
        .filteredOn(label -> label.matches("mods:(name|location).*"))
        .containsExactlyInAnyOrder("mods:name", "mods:location");
  }

  @Test
  void theLevelDecides() {
    assertThat(Typing.in(record("<‸").replace("VOLUME", "PICT")).labels())
        .contains("mods:genre (picture)")
        .doesNotContain("mods:language", "mods:genre (volume)");
  }

  @Test
  void theCataloguingRulesDecide() {
    String rda =
        "<mods:recordInfo><mods:descriptionStandard>rda</mods:descriptionStandard></mods:recordInfo><‸";
    assertThat(typing(rda).accept("mods:originInfo").text()).contains("eventType=\"publication\"");
    assertThat(typing(rda.replace("rda", "aacr")).accept("mods:originInfo").text())
        .doesNotContain("eventType");
  }

  @Test
  void aRelatedItemTakesTheRecordsOwnRows() {
    assertThat(typing("<mods:relatedItem><‸</mods:relatedItem>").accept("mods:titleInfo").text())
        .contains("<mods:title>");
    assertThat(typing("<mods:relatedItem><mods:titleInfo type=\"‸\"/></mods:relatedItem>").labels())
        .contains("uniform");
  }

  @Test
  void anEmptySectionIsOfferedItsRecord() {
    Typing mods =
        Typing.in(
            Samples.book().replaceMatch("<mods:mods ID=\"MODS_PAGE_0002.*?</mods:mods>", "<‸"));
    assertThat(mods.item("mods:mods").insertion().plain())
        .contains("ID=\"MODS_PAGE_0002\"", ">page</mods:genre>");
    assertThat(Typing.in(Samples.book().replaceMatch("<oai_dc:dc>.*?</oai_dc:dc>", "‸")).labels())
        .containsExactly("oai_dc:dc");
  }

  @Test
  void aFinishedElementIsOnlyRenamed() {
    assertThat(typing("<mods:no‸te>a</mods:note>").accept("mods:abstract"))
        .isEqualTo(record("<mods:abstract>a</mods:abstract>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- <‸ -->",
        "<!-- > ‸ -->",
        "<mods:note><![CDATA[ <‸ ]]></mods:note>",
        "<mods:note>a</mods:no‸te>",
        "<mods:note>a ‸</mods:note>"
      })
  void nothingIsOfferedInCommentsEndTagsAndFreeText(String content) {
    assertThat(typing(content).labels()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<mods:name usage=\"primary\" ‸></mods:name>",
        "<mods:name usage=\"primary\" ‸",
        "<mods:name t‸ usage=\"primary\"/>"
      })
  void attributesNotYetPresentAreOffered(String content) {
    assertThat(typing(content).labels())
        .startsWith("type")
        .contains("authority")
        .doesNotContain("usage")
        .doesNotHaveDuplicates();
    assertThat(typing(content).item("type").insertion().snippet())
        .isEqualTo("type=\"${1|personal,corporate,conference,family|}\"");
  }

  @Test
  void anAttributeWithAValueKeepsIt() {
    assertThat(typing("<mods:name ty‸=\"personal\"/>").accept("type"))
        .isEqualTo(record("<mods:name type=\"personal\"/>"));
  }
}
