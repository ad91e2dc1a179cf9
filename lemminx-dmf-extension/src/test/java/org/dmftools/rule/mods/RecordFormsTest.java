package org.dmftools.rule.mods;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What belongs in an element or attribute of its own, each with a lawful neighbour. */
class RecordFormsTest {
  private static final Doc BOOK = Samples.book();
  private static final Doc SET = Samples.set();

  private static String mods(String xml) {
    return xml.replaceAll("<(/?)", "<$1mods:");
  }

  private static Doc after(String element, String xml) {
    String end = "</mods:" + element + ">";
    return BOOK.replace(end, end + mods(xml));
  }

  @Test
  void eachTitleHasItsOwnTitleInfo() {
    assertThat(after("title", "<title>Zahrada</title>").brief("mods."))
        .containsExactly("warning mods.main-title Zahrada");
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "type=\"alternative\", 0", "script=\"Cyrl\", 0"})
  void aFurtherTitleSaysWhatItIs(String attribute, int findings) {
    assertThat(
            after("titleInfo", "<titleInfo " + attribute + "><title>Zahrada</title></titleInfo>")
                .brief("mods."))
        .hasSize(findings)
        .allMatch(finding -> finding.startsWith("info mods.main-title"));
  }

  @Test
  void twoPersonsInOneNameAreOneNotice() {
    String other =
        "<namePart type=\"family\">Vzor</namePart><namePart type=\"given\">Jan</namePart>";
    assertThat(after("namePart", other).brief("mods.")).containsExactly("info mods.name-part Vzor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      personal  | Vzor, Jan, 1907-1987 | 1
      personal  | Vzor, Jan (1950-)    | 1
      personal  | Mistr roku 1518      | 0
      corporate | Klub Vzorov (1990-)  | 0
      """)
  void yearsOfLifeStandApart(String type, String value, int findings) {
    String name = "<name type=\"%s\"><namePart>%s</namePart></name>".formatted(type, value);
    assertThat(after("name", name + name).brief("mods.")).hasSize(findings);
    assertThat(after("subject", "<subject>" + name + "</subject>").brief("mods.")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"[2019?], [2020?], 1", "2019, c2020, 1", "2019, 9999, 0", "19uu, 20uu, 0"})
  void onlyACodedYearHasAPoint(String start, String end, int findings) {
    String range =
        "<dateIssued point=\"start\">%s</dateIssued><dateIssued point=\"end\">%s</dateIssued>";
    assertThat(after("dateIssued", range.formatted(start, end)).brief("mods.date-range"))
        .hasSize(findings);
  }

  @Test
  void dateCreatedBelongsToProduction() {
    String date = "<dateCreated>2018</dateCreated>";
    Doc published = after("dateIssued", date);
    assertThat(published.brief()).containsExactly("warning mods.event-date mods:dateCreated");
    assertThat(published.withSettings("{\"version\": \"1.3.1\"}").brief("mods.")).isEmpty();
    assertThat(
            published
                .replace("<mods:dateCreated", "<mods:dateCreated encoding=\"marc\"")
                .brief("mods."))
        .isEmpty();
    assertThat(
            after("originInfo", "<originInfo eventType=\"production\">" + date + "</originInfo>")
                .brief("mods."))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"otherType=\"series\"", "type=\"series\" otherType=\"series\""})
  void aListedRelationGoesIntoType(String attributes) {
    Doc doc = BOOK.replace("type=\"series\"", attributes);
    assertThat(doc.brief()).containsExactly("warning mods.other-type series");
    assertThat(doc.fixed("mods.other-type").text()).isEqualTo(BOOK.text());
    assertThat(doc.replace("otherType=\"series\"", "otherType=\"přívazek\"").brief("mods."))
        .isEmpty();
  }

  @Test
  void aChaptersRangeHasNoTitle() {
    String number = "<mods:number>III-IV</mods:number>";
    assertThat(SET.replace(number, number + mods("<title>Předmluva</title>")).brief())
        .containsExactly("warning element.forbidden mods:title");
    assertThat(SET.replace(number, number + mods("<caption>s.</caption>")).brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1, 2, 3   | 1-3
      1 a 2     | 1-2
      I. a II.  | 1-2
      1.2       | 1, část 2
      1, 2      |
      1, 3, 5   |
      1-3       |
      1, část 1 |
      """)
  void aPartNumberHasTheFormsOfThePpm(String written, String right) {
    Doc doc =
        SET.replaceMatch("(?<head>ID=\"MODS_VOLUME.*?<mods:partNumber>)[^<]*", "${head}" + written);
    assertThat(doc.brief("mods.")).hasSize(right == null ? 0 : 1);
    if (right != null) {
      Doc fixed = doc.fixed("mods.part-number");
      assertThat(fixed.text()).contains("<mods:partNumber>" + right + "<");
      assertThat(fixed.brief("mods.")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"mets.xsd, 1", "mods.xsd, 0", "kopie.xsd, 0"})
  void aSchemaLinkLeadsToItsOwnFormat(String file, int findings) {
    assertThat(BOOK.replace("mods-3-6.xsd", file).brief())
        .hasSize(findings)
        .allMatch(finding -> finding.startsWith("info header.schema-links"));
  }
}
