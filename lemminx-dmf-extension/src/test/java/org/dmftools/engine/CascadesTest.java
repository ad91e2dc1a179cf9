package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips that break many relations at once, and still give one finding whose fix undoes them. */
class CascadesTest {
  private static final Doc SET = Samples.set();

  private static void assertUndone(Doc doc, String finding) {
    assertThat(doc.brief()).containsExactly(finding);
    assertThat(doc.fixed(doc.findings().get(0).code()).text()).isEqualTo(SET.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fileGrp ID="TXTGRP" | fileGrp ID="ALTOGRP" | error file.group ALTOGRP
          TYPE="LOGICAL" | TYPE="PHYSICAL" | error structure.type PHYSICAL
          TYPE="CHAPTER" | TYPE="VOLUME" | error structure.type VOLUME
          TYPE="CHAPTER" | TYPE="TITLE" | warning structure.type TITLE
          TYPE="SUPPLEMENT" | TYPE="PICTURE" | error structure.type PICTURE
          SEQ= | SEQQ= | error schema.attribute SEQQ
          xlink:to= | xlink:too= | error schema.attribute xlink:too
          identifier type="uuid" | identifier type="isbn" | error value.not-allowed isbn
          identifier type="uuid" | identifier type="" | error value.empty type
          >82523e86-feac-4eb7-9c38-f519b91751da< | >< | error value.empty mods:identifier
          """)
  void aWrongNameOrTypeIsOneFault(String right, String wrong, String finding) {
    assertUndone(SET.replace(right, wrong), finding);
  }

  @Test
  void aPastedPageIsOneFault() {
    assertUndone(
        SET.replaceMatch("\\s*<mets:div ID=\"DIV_P_PAGE_0003.*?</mets:div>", "$0$0"),
        "error id.duplicate mets:div");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0001", "0004"})
  void aDeletedPageDivIsRebuilt(String number) {
    assertUndone(
        SET.replaceMatch("\\s*<mets:div ID=\"DIV_P_PAGE_" + number + ".*?</mets:div>", ""),
        "error reference.missing DIV_P_PAGE_" + number);
  }

  @Test
  void etalBesideAnAuthorMovesOutAndTheAuthorStays() {
    Doc doc = Samples.book().replace("</mods:name>", "<mods:etal>a kol.</mods:etal></mods:name>");
    assertThat(doc.brief()).containsExactly("error element.forbidden mods:etal");
    assertThat(doc.fixed("element.forbidden").brief()).isEmpty();
    assertThat(doc.fixed("element.forbidden").text())
        .contains("a kol.", "namePart type=\"family\"");
  }

  @Test
  void anUnrelatedFaultStaysBesideACause() {
    Doc doc =
        SET.replace("SEQ=", "SEQQ=")
            .replace(">cze<", ">ces<")
            .replace("USE=\"Layout\"", "USE=\"layout\"");
    assertThat(doc.brief())
        .containsExactly(
            "error value.not-allowed ces",
            "error schema.attribute SEQQ",
            "error value.not-allowed layout");
  }

  @Test
  void aCauseThatIsSwitchedOffHidesNothing() {
    assertThat(
            SET.replace("SEQ=", "SEQQ=")
                .withSettings("{rules: {'schema.attribute': 'off'}}")
                .brief())
        .containsExactly("error attribute.missing mets:file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CHECKSUMTYPE="MD5" | CHECKSUMTYPE="SHA-1" | false
          authority="iso639-2b" | authority="iso639-3" | false
          encoding="iso8601" | encoding="marc" | false
          TYPE="ORGANIZATION" | TYPE="INDIVIDUAL" | false
          CHECKSUMTYPE="MD5" | CHECKSUMTYPE="md5" | true
          authority="marcrelator" | authority="marcrelatorr" | true
          USE="Layout" | USE="OCR" | true
          MIMETYPE="text/plain" | MIMETYPE="text/xml" | true
          """)
  void aFixedValueReplacesAnotherSafelyOnlyWhereNoFactChanges(
      String right, String wrong, boolean safe) {
    assertThat(SET.replace(right, wrong).findings())
        .singleElement()
        .matches(finding -> !finding.fixes().isEmpty() && finding.safeFix().isPresent() == safe);
  }

  @Test
  void aFixedValueIsNotFilledInAgainstTheData() {
    Doc tiff = SET.replace(" MIMETYPE=\"image/jp2\"", "").replace("0001.jp2", "0001.tif");
    assertThat(tiff.finding("attribute.missing").safeFix()).isEmpty();
    Doc sha =
        SET.replace(" CHECKSUMTYPE=\"MD5\"", "").replace("CHECKSUM=\"", "CHECKSUM=\"01234567");
    assertThat(sha.finding("attribute.missing").safeFix()).isEmpty();
  }
}
