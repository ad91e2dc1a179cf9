package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.dmftools.xml.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fix never leaves a value and its neighbours saying different things. */
class ConsistentFixesTest {
  private static final String LANGUAGE = "<mods:languageTerm [^>]*>cze";
  private static final String CREATED = "<mods:recordCreationDate [^>]*>[^<]*";

  private static String fixAll(Doc doc) {
    return FixAll.of(doc.analysis(), finding -> true, () -> {}).text();
  }

  private static Doc language(String authority, String code) {
    return Samples.book()
        .replaceMatch(
            LANGUAGE, "<mods:languageTerm type=\"code\" authority=\"" + authority + "\">" + code)
        .replace("<dc:language>cze", "<dc:language>" + code);
  }

  @ParameterizedTest
  @CsvSource({"iso639-3, ces", "iso639-1, cs", "rfc3066, cs", "iso639-2t, deu", "iso639-3, gag"})
  void aCodeOfAnotherListIsLeftToAPerson(String authority, String code) {
    Doc doc = language(authority, code);
    assertThat(fixAll(doc)).isEqualTo(doc.text());
  }

  @Test
  void theQuickFixOfSuchACodeChangesItsAuthorityToo() {
    Doc doc = language("iso639-3", "ces");
    Fix fix =
        doc.findings().stream()
            .filter(found -> found.span().of(doc.text()).equals("ces"))
            .findFirst()
            .orElseThrow()
            .fixes()
            .get(0);
    assertThat(fix.title().in(Language.EN))
        .isEqualTo("Change to \"cze\" and set authority=\"iso639-2b\"");
    assertThat(doc.edited(fix.edits().get()).text())
        .contains("authority=\"iso639-2b\">cze")
        .doesNotContain("iso639-3", ">ces<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"iso639-2b", "ISO639-2B", "iso639-2"})
  void underItsOwnListACodeIsRespelt(String authority) {
    assertThat(fixAll(language(authority, "ces"))).isEqualTo(language("iso639-2b", "cze").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <mods:placeTerm type="code"[^>]*>[^<]* | <mods:placeTerm type="code" authority="iso3166">AT
      <mods:placeTerm type="code"[^>]*>[^<]* | <mods:placeTerm type="code">AT
      <mods:roleTerm [^>]*>aut | <mods:roleTerm type="code" authority="local">clb
      <mods:roleTerm [^>]*>aut | <mods:roleTerm type="code" authority="marcrelator" valueURI="urn:x/clb">clb
      <mods:roleTerm [^>]*>aut | <mods:roleTerm type="code" authorityURI="urn:x/roles">aut
      <mods:recordCreationDate [^>]*>[^<]* | <mods:recordCreationDate encoding="marc">20210104181449.0
      <mods:descriptionStandard>rda | <mods:descriptionStandard authority="local">aacr2
      MDTYPE="MODS" | MDTYPE="OTHER" OTHERMDTYPE="MARCXML"
      """)
  void aValueWhoseNeighbourStatesAnotherFactStays(String place, String written) {
    Doc doc = Samples.book().replaceMatch(place, written);
    assertThat(FixAudit.faults(doc)).isNotEmpty();
    assertThat(fixAll(doc)).contains(written);
  }

  @Test
  void theSchemaLinkFollowsTheRecordsVersion() {
    Doc doc =
        VersionSamples.under("2.2", VersionSamples.of("2.1"))
            .replace(
                "<mods:mods ",
                "<mods:mods xmlns:x=\""
                    + Namespaces.XSI
                    + "\" x:schemaLocation=\"a mods-3-6.xsd\" ");
    assertThat(fixAll(doc))
        .contains("version=\"3.8\"", "a mods-3-8.xsd")
        .doesNotContain("mods-3-6");
  }

  @Test
  void aCataloguesTimestampLosesItsTenths() {
    Doc doc =
        Samples.book()
            .replaceMatch(
                CREATED, "<mods:recordCreationDate encoding=\"iso8601\">19991231235958.0");
    Doc fixed = Doc.of(fixAll(doc));
    assertThat(fixed.text()).contains(">19991231T235958<");
    assertThat(FixAudit.faults(fixed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "20210104181449.0, 2021-01-04T18:14:49, true",
    "2021-01-04 18:14:49+01, 2021-01-04T18:14:49+01:00, true",
    "2021-01-04 18:14, 2021-01-04T18:14:00, false"
  })
  void aDateOfMetsGetsTheFormOfItsSchema(String written, String right, boolean safe) {
    Doc doc = Samples.book().replaceMatch("CREATEDATE=\"[^\"]*", "CREATEDATE=\"" + written);
    assertThat(doc.finding("date.format").safeFix().isPresent()).isEqualTo(safe);
    assertThat(doc.fixed("date.format").text()).contains("CREATEDATE=\"" + right + "\"");
    assertThat(FixAudit.faults(doc.fixed("date.format"))).isEmpty();
  }

  @Test
  void aBlankElementThatLinksSomewhereIsNotOfferedForRemoval() {
    Doc doc =
        Samples.book()
            .replace(
                "<mods:recordInfo>",
                "<mods:subject><mods:topic valueURI=\"urn:x\"/></mods:subject><mods:recordInfo>");
    assertThat(doc.finding("value.blank").fixes()).isEmpty();
  }

  @Test
  void aMapIsNotOfferedTheResourceTypeOfABookAgainstItsModel() {
    Doc doc =
        Samples.book()
            .replace("<mods:typeOfResource>text", "<mods:typeOfResource>cartographic")
            .replace("model:monograph", "model:map");
    assertThat(doc.finding("value.not-allowed").fixes()).isEmpty();
  }

  @Test
  void aCoverageThatRepeatsThePageIndexFollowsIt() {
    Doc doc =
        Samples.book()
            .replaceMatch(
                "(type=\"pageIndex\">\\s*<mods:number>)1(<.*?<dc:coverage>)[^<]*", "$177$277");
    assertThat(FixAudit.faults(doc.fixed("page.index-mismatch"))).isEmpty();
  }

  static Stream<Doc> slipsWithTemptingFixes() throws IOException {
    Doc whole = Samples.packaged(Pack.METS);
    return Stream.of(
        whole.without("mets:rightsMD"),
        Samples.set().replace("<mods:part type=\"pageIndex\">", "<mods:part>"),
        Samples.set().replace("<mods:part type=\"pageIndex\">", "<mods:part type=\"qqq\">"),
        whole.replaceMatch("<mets:div ID=\"DIV_P_PAGE_0004\".*?</mets:div>", ""),
        Samples.load("versions/1.2").replace("\"rdamedia\"", "\"qqq\""));
  }

  @ParameterizedTest
  @MethodSource("slipsWithTemptingFixes")
  void aFixRespectsWhatTheRestOfTheFileSays(Doc doc) {
    List<Finding> faults = FixAudit.faults(doc);
    assertThat(faults).isNotEmpty();
    assertThat(FixAudit.flaws(doc, faults)).isEmpty();
  }
}
