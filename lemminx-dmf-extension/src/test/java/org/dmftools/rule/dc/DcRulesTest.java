package org.dmftools.rule.dc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.check.Fix;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcRulesTest {
  private static final String UUID_VALUE = "cd613e30-d8f1-4adf-91b7-584a2265b1f5";
  private static final String TITLES = "<dc:title>Rok.*?sadu</dc:title>";

  private final Doc book = Samples.book();

  /** The one finding; each of its fixes must leave the book clean. */
  private static String sole(Doc doc) {
    assertThat(doc.brief()).hasSize(1);
    for (Fix fix : doc.findings().get(0).fixes()) {
      assertThat(doc.edited(fix.edits().get()).brief()).isEmpty();
    }
    assertThat(doc.findings().get(0).fixes())
        .last()
        .extracting(fix -> fix.title().key())
        .isEqualTo("dc.fix.refresh");
    return doc.brief().get(0);
  }

  @Test
  void cancelledIdentifierIsAnErrorOnTheDcElement() {
    Doc doc =
        book.replace(
                "<mods:location>",
                "<mods:identifier type=\"isbn\" invalid=\"yes\">80-1234-567-6</mods:identifier><mods:location>")
            .replace("<dc:source>", "<dc:identifier>isbn:8012345676</dc:identifier><dc:source>");
    assertThat(sole(doc)).isEqualTo("error dc.cancelled-identifier isbn:8012345676");
  }

  @Test
  void titleRecordWithoutDateGetsIt() {
    Doc doc = Samples.set().without("dc:date");
    assertThat(sole(doc)).isEqualTo("error dc.value-missing oai_dc:dc");
    assertThat(doc.fixed("dc.value-missing").text()).contains("<dc:date>2009-2010</dc:date>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      >model:monograph<   | >model:map<          | error dc.model model:map
      >model:monograph<   | >monograph<          | error dc.model oai_dc:dc
      <dc:type>fej        | <dc:type>model:page</dc:type><dc:type>fej | error dc.model model:page
      uuid:cd613e30       | uuid:00613e30        | error dc.value-differs uuid:00613e30-d8f1-4adf-91b7-584a2265b1f5
      <dc:source>         | <dc:identifier>uuid:1</dc:identifier><dc:source> | error dc.value-differs uuid:1
      isbn:978-80-99999-01-6 | isbn:1            | warning dc.value-differs isbn:1
      <dc:date>2019       | <dc:date>2018        | warning dc.value-differs 2018
      <dc:date>2019       | <dc:date>            | error dc.value-missing oai_dc:dc
      <dc:language>cze    | <dc:language>Czech   | warning dc.value-differs Czech
      <dc:title>Rok ve smyšlené zahradě | <dc:title>Jiná kniha | warning dc.value-differs Jiná kniha
      >Smyšlená, Alena    | >Novák, Jan          | warning dc.value-differs Novák, Jan
      <dc:subject>zahrady | <dc:subject>zahardy  | warning dc.value-differs zahardy
      <dc:coverage>[1a]   | <dc:coverage>77      | warning dc.value-differs 77
      <dc:coverage>xr</dc:coverage> | ''         | info dc.incomplete oai_dc:dc
      <dc:source>XXX001</dc:source> | ''         | warning dc.value-missing oai_dc:dc
      <dc:type>model:page</dc:type> | ''         | error dc.model oai_dc:dc
      """)
  void oneFaultIsOneFinding(String old, String written, String finding) {
    assertThat(sole(book.replace(old, written))).isEqualTo(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      >Smyšlená, Alena       | >Alena Smyšlená
      >Smyšlená, Alena       | >Smyšlená, Alena, 1950-
      <dc:creator>Vymyšlený, Bořivoj</dc:creator> | <dc:contributor>Vymyšlený, Bořivoj</dc:contributor>
      >uuid:cd613e30         | >uuid: cd613e30
      isbn:978-80-99999-01-6 | isbn:9788099999016
      <dc:date>2019          | <dc:date>[2019].
      <dc:subject>821        | <dc:subject>udc:821
      <dc:coverage>[1a]      | <dc:coverage>1
      <dc:coverage>[1a]</dc:coverage> | ''
      <dc:source>            | <dc:rights>policy:public</dc:rights><dc:source>
      """)
  void otherWaysOfSayingTheSameAreSilent(String old, String written) {
    assertThat(book.replace(old, written).brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({">uuid:cd613e30, >CD613E30", ">urnnbn:urn, >urn"})
  void onlyTheValidatorNeedsTheTypeOfAnIdentifier(String old, String written) {
    Doc doc = book.replace(old, written);
    assertThat(doc.brief()).containsExactly("warning validator.identifier oai_dc:dc");
    assertThat(doc.fixed("validator.identifier").brief()).isEmpty();
  }

  @Test
  void aValueWithoutASourceIsANotice() {
    assertThat(book.replace("<dc:source>", "<dc:title>Jiný název</dc:title><dc:source>").brief())
        .containsExactly("info dc.no-source Jiný název");
  }

  @Test
  void titleAndSubtitleMayBeJoined() {
    String joined = "<dc:title>Rok ve smyšlené zahradě : zápisky z neexistujícího sadu</dc:title>";
    Doc doc = book.replaceMatch(TITLES, joined);
    assertThat(doc.brief()).isEmpty();
    Doc mistyped = doc.replace("<dc:title>Rok", "<dc:title>Den");
    assertThat(sole(mistyped)).startsWith("warning dc.value-differs Den ve");
    assertThat(mistyped.fixed("dc.value-differs").text()).isEqualTo(doc.text());
  }

  @Test
  void aFaultInModsIsNotRepeatedForDc() {
    assertThat(book.replace(">" + UUID_VALUE, ">nonsense").brief("dc.")).isEmpty();
    assertThat(book.without("mods:dateIssued").brief("dc.")).isEmpty();
  }

  @Test
  void theModelMayFollowTheTypeOfResource() {
    Doc map =
        book.replace("Resource>text<", "Resource>cartographic<")
            .replace("model:monograph", "model:map");
    assertThat(map.brief("dc.")).isEmpty();
  }

  @Test
  void manyPagesWithOneGapShareAFinding() {
    Doc doc = Doc.of(book.text().replace("<dc:type>model:page</dc:type>", ""));
    assertThat(doc.brief()).containsExactly("error dc.model oai_dc:dc");
    assertThat(doc.fixed("dc.model").brief()).isEmpty();
  }

  @Test
  void insertingAUuidTakesTheOneInDcOrAddsItThere() {
    Doc doc = book.without("mods:identifier");
    assertThat(doc.fixed("element.missing").text()).contains("\"uuid\">" + UUID_VALUE);
    assertThat(doc.without("dc:identifier").fixed("element.missing").brief()).isEmpty();
  }

  @Test
  void changingAModsValueChangesItsCopy() {
    Doc doc = book.replace(">cze<", ">ces<").replace("<dc:language>cze", "<dc:language>ces");
    assertThat(doc.fixed(doc.findings().get(0).code()).text()).isEqualTo(book.text());
  }

  @Test
  void refreshingKeepsWhatModsSaysNothingOf() {
    String own = "<dc:subject>ovocnářství</dc:subject>";
    Doc doc = book.replace("<dc:subject>zahrady</dc:subject>", own).without("dc:date");
    List<Fix> fixes = doc.finding("dc.value-missing").fixes();
    assertThat(doc.edited(fixes.get(1).edits().get()).text())
        .contains(own, "<dc:subject>zahrady</dc:subject>", "<dc:date>2019</dc:date>");
  }
}
