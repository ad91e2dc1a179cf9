package org.dmftools.rule.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.Language;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private final Doc book = Samples.book();

  @Test
  void aMissingMandatoryElementIsInsertedInItsPlace() {
    Doc faulty = book.without("mods:recordCreationDate");
    assertThat(faulty.brief()).containsExactly("error element.missing mods:recordInfo");
    assertThat(faulty.finding("element.missing").clause()).isEqualTo("DMF 7.3.1.3");
    assertThat(faulty.fixed("element.missing").brief()).isEmpty();
    assertThat(faulty.fixed("element.missing").text())
        .containsPattern(
            "</mods:recordContentSource>\n +<mods:recordCreationDate encoding=\"iso8601\">\\d{4}-");
  }

  @Test
  void aChildIsNotDemandedWithoutItsParent() {
    assertThat(book.without("mods:location").brief("element."))
        .containsExactly("info element.if-available mods:mods");
  }

  @Test
  void whatIsMandatoryIfAvailableIsOneReminderPerRecord() {
    Doc sparse = book.without("mods:subTitle").without("mods:location");
    assertThat(sparse.brief("element.")).containsExactly("info element.if-available mods:mods");
    assertThat(sparse.message("element.if-available")).contains("<subTitle>", "<location>");
  }

  @Test
  void recommendationsAreShownOnlyOnRequest() {
    Doc sparse = book.without("mods:recordOrigin");
    assertThat(sparse.brief()).isEmpty();
    assertThat(sparse.withSettings("{'severity': 'hint'}").findings())
        .anyMatch(finding -> finding.message().in(Language.EN).contains("<recordOrigin>"));
  }

  @Test
  void anEmptyMandatoryElementIsAnError() {
    assertThat(book.replaceMatch("<mods:title>[^<]*", "<mods:title> ").brief())
        .containsExactly("error value.empty mods:title");
  }

  @Test
  void aMissingFixedAttributeHasASafeFix() {
    Doc faulty = book.replace(" authority=\"marcrelator\"", "");
    assertThat(faulty.brief()).containsExactly("error attribute.missing mods:roleTerm");
    assertThat(faulty.finding("attribute.missing").fixes().get(0).safe()).isTrue();
    assertThat(faulty.fixed("attribute.missing").brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      >cze</mods:languageTerm>  | >ces</mods:languageTerm>  | ces
      >cze</mods:languageTerm>  | >CZE</mods:languageTerm>  | CZE
      >volume<                  | >Volume<                  | Volume
      >volume<                  | >volune<                  | volune
      type="uuid"               | type="UUID"               | UUID
      type="personal"           | type="personl"            | personl
      eventType="publication"   | eventType="Publication"   | Publication
      eventType="publication"   | eventType="publicaton"    | publicaton
      >rda<                     | >RDA<                     | RDA
      """)
  void aMisspeltValueIsOneFindingWhoseFixRestoresIt(String right, String wrong, String marked) {
    Doc faulty = book.replace(right, wrong);
    assertThat(faulty.brief()).containsExactly("error value.not-allowed " + marked);
    assertThat(faulty.fixed("value.not-allowed").text()).isEqualTo(book.text());
  }

  @Test
  void aMisspeltMandatoryElementIsOneFinding() {
    Doc faulty =
        book.replaceMatch("<mods:title>([^<]*)</mods:title>", "<mods:titel>$1</mods:titel>");
    assertThat(faulty.brief()).containsExactly("error element.missing mods:titel");
    assertThat(faulty.fixed("element.missing").text()).isEqualTo(book.text());
  }

  @Test
  void aMissingEventTypeIsNotAlsoAMissingPublication() {
    assertThat(book.replace(" eventType=\"publication\"", "").brief())
        .containsExactly("error attribute.missing mods:originInfo");
  }

  @Test
  void rdaNeedsACarrier() {
    Doc faulty = book.replaceMatch("<mods:form [^>]*rdacarrier[^>]*>[^<]*</mods:form>", "");
    assertThat(faulty.brief("element."))
        .containsExactly("error element.missing mods:physicalDescription");
    assertThat(faulty.message("element.missing")).contains("rdacarrier");
  }

  @Test
  void recordInfoMayNotRepeat() {
    assertThat(book.replaceMatch("<mods:recordInfo>.*?</mods:recordInfo>", "$0$0").brief())
        .containsExactly("error element.repeated mods:recordInfo");
  }

  @Test
  void aPictureHasNoLanguage() {
    Doc faulty =
        Samples.set()
            .replace(
                ">picture</mods:genre>",
                ">picture</mods:genre><mods:language><mods:languageTerm type=\"code\" authority=\"iso639-2b\">cze</mods:languageTerm></mods:language>");
    assertThat(faulty.brief()).containsExactly("error element.forbidden mods:language");
    assertThat(faulty.fixed("element.forbidden").text()).isEqualTo(Samples.set().text());
  }

  @Test
  void aCancelledIdentifierDoesNotMeetAnObligation() {
    assertThat(book.replace("type=\"urnnbn\"", "type=\"urnnbn\" invalid=\"yes\"").brief("element."))
        .containsExactly("error element.missing mods:mods");
  }

  @Test
  void whatModsAllowsAndTheDmfDoesNotListIsNoFault() {
    assertThat(
            book.replace(
                    "<mods:recordInfo>",
                    "<mods:targetAudience>děti</mods:targetAudience><mods:recordInfo>")
                .brief())
        .isEmpty();
  }

  @Test
  void aRuleCanBeRerankedOrSwitchedOff() {
    Doc faulty = book.replace(" authority=\"marcrelator\"", "");
    assertThat(faulty.withSettings("{'rules': {'attribute.missing': 'warning'}}").brief())
        .containsExactly("warning attribute.missing mods:roleTerm");
    assertThat(faulty.withSettings("{'rules': {'attribute.missing': 'off'}}").brief()).isEmpty();
  }
}
