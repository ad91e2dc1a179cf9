package org.dmftools.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.assist.Insertion;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Typing;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueCompletionTest {
  private static Typing book(String regex, String replacement) {
    return Typing.in(Samples.book().replaceMatch(regex, replacement));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"‸\"", "\"‸", "\"per‸", "\"p‸xx\"", "‸"})
  void aValueIsCompletedHoweverItsQuotesStand(String typed) {
    assertThat(book("(<mods:name type=)\"personal\"", "$1" + typed).accept("personal"))
        .isEqualTo(Samples.book());
  }

  @ParameterizedTest
  @ValueSource(strings = {"‸", "c‸", "c‸xx", "češ‸"})
  void textIsReplacedWhole(String typed) {
    assertThat(book(">cze<", ">" + typed + "<").accept("cze")).isEqualTo(Samples.book());
  }

  @ParameterizedTest
  @ValueSource(strings = {"něm", "nem", "ge"})
  void aCodeIsFoundByItsCzechName(String typed) {
    Suggestion german = book(">cze<", ">" + typed + "‸<").item("ger");
    assertThat(german.detail()).isEqualTo("němčina");
    assertThat(german.filterText(typed)).startsWith(typed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(ORDERLABEL=\"[^\"]*\" TYPE=\")\\w+",
        "(<mods:genre type=\")\\w+",
        "(<mods:genre type=\")\\w+\"",
        "(<mods:part type=\")\\w+"
      })
  void allPageTypesAreOffered(String place) {
    assertThat(book(place, "$1‸").labels()).hasSize(37).contains("titlePage");
  }

  @Test
  void theValueThatPicksARowIsOffered() {
    assertThat(book(">volume<", ">‸<").labels()).contains("volume");
    assertThat(book(">page<", ">p‸<").labels()).containsExactly("page", "reprePage");
    assertThat(book("type=\"uuid\"", "type=\"‸uuid\"").labels())
        .contains("uuid", "isbn", "barcode");
  }

  @Test
  void dublinCoreAndTheWrapperFollowTheModsRecord() {
    assertThat(book(">model:monograph<", ">‸<").labels()).containsExactly("model:monograph");
    assertThat(book("(<dc:identifier>)[^<]*", "$1‸").labels())
        .contains("urnnbn:urn:nbn:cz:tst001-000001");
    assertThat(book("(MDTYPEVERSION=\")3.6", "$1‸").labels()).containsExactly("3.6");
  }

  @Test
  void uuidsAndTimesAreFresh() {
    assertThat(book("(type=\"uuid\">)[^<]*", "$1‸").labels())
        .singleElement()
        .asString()
        .matches("[-0-9a-f]{36}");
    assertThat(book("(<mods:recordCreationDate[^>]*>)[^<]*", "$1‸").labels())
        .singleElement()
        .asString()
        .matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MODSMD_PAGE_0003",
        "DCMD_PAGE_0003",
        "MODS_PAGE_0003",
        "MODS_VOLUME_0001",
        "DIV_P_PAGE_0003",
        "VOLUME_0001",
        "UC_tst001-000001_0002"
      })
  void theFreeIdOfTheRightFormComesFirst(String id) {
    assertThat(book(" ID=\"" + id, " ID=\"‸").labels()).startsWith(id);
  }

  @ParameterizedTest
  @CsvSource({
    "DMDID, MODSMD_PAGE_0003",
    "DMDID, MODSMD_VOLUME_0001",
    "FILEID, TXT_tst001-000001_0002",
    "xlink:to, DIV_P_PAGE_0004",
    "xlink:from, VOLUME_0001"
  })
  void theLikeliestTargetComesFirst(String attribute, String id) {
    assertThat(book(attribute + "=\"" + id, attribute + "=\"‸").labels()).startsWith(id);
  }

  @Test
  void aReferenceOffersOnlyItsKindAndSaysWhatEachIs() {
    Typing link = book("xlink:to=\"DIV_P_PAGE_0001", "xlink:to=\"‸");
    assertThat(link.labels()).allMatch(id -> id.startsWith("DIV_P_PAGE_"));
    assertThat(link.item("DIV_P_PAGE_0001").detail())
        .isEqualTo("strana [1a] (sken 1) · přední desky");
  }

  @Test
  void anotherIdIsAddedToAList() {
    Typing list = book("DMDID=\"MODSMD_VOLUME_0001", "$0 ‸");
    assertThat(list.labels()).containsExactly("DCMD_VOLUME_0001");
    assertThat(list.accept("DCMD").text())
        .contains("DMDID=\"MODSMD_VOLUME_0001 DCMD_VOLUME_0001\"");
  }

  @Test
  void labelAndOrderFollowThePageBefore() {
    assertThat(book("ORDERLABEL=\"\\[1b]", "ORDERLABEL=\"‸").labels()).startsWith("[1b]");
    assertThat(book("ORDER=\"3", "ORDER=\"‸").labels()).containsExactly("3");
    assertThat(book("<mods:number>\\[1b]", "<mods:number>‸").labels()).startsWith("[1b]");
  }

  @Test
  void aLongListIsCutAndNarrowedByTyping() {
    Doc book = Books.numbered(150);
    Completions all =
        Typing.in(book.replaceMatch("xlink:to=\"DIV_P_PAGE_0140", "xlink:to=\"‸")).completions();
    assertThat(all.incomplete()).isTrue();
    assertThat(all.items())
        .hasSize(ReferenceTargets.MOST)
        .first()
        .extracting(Suggestion::label)
        .isEqualTo("DIV_P_PAGE_0140");
    assertThat(
            Typing.in(book.replaceMatch("xlink:to=\"DIV_P_PAGE_0001", "xlink:to=\"0133‸")).labels())
        .containsExactly("DIV_P_PAGE_0133");
  }

  @Test
  void anIdFromTheFileStaysTextInASnippet() {
    Doc odd =
        Samples.book()
            .replace(" ID=\"VOLUME_0001", " ID=\"${1:a}&amp;")
            .replace("from=\"VOLUME_0001", "from=\"‸");
    assertThat(Typing.in(odd).item("$").insertion())
        .extracting(Insertion::snippet, Insertion::plain)
        .containsExactly("\\${1:a\\}&amp;", "${1:a}&amp;");
  }
}
