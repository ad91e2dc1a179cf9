package org.dmftools.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.xml.XmlTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      TYPE="Monograph"|<dmdSec ID="MODSMD_ISSUE_0001"/>|monograph|MAIN_METS
      ``|<dmdSec ID="DCMD_X"/>|monograph|MAIN_METS
      ``|<structMap><div TYPE="MONOGRAPH_PAGE"/></structMap>|monograph|PAGE_METS
      TYPE="Periodical"|<dmdSec ID="MODSMD_VOLUME_0001"/>|periodical|MAIN_METS
      ``|<dmdSec ID="MODSMD_ART_0001"/>|periodical|MAIN_METS
      ``|<structMap><div TYPE="PERIODICAL_PAGE"/></structMap>|periodical|PAGE_METS
      TYPE="electronic_monograph"|``|electronic|OUT_OF_SCOPE
      TYPE="Sound recording"|``|sound|OUT_OF_SCOPE
      TYPE="Clipping"|``|clipping|OUT_OF_SCOPE
      TYPE="Card index"|``|card-index|OUT_OF_SCOPE
      TYPE="book"|<dmdSec ID="d1"/>|monograph|FOREIGN
      """)
  void tellsTheFamilyOfAMets(String type, String content, String family, DocumentKind kind) {
    assertRecognised(
        "<mets xmlns='http://www.loc.gov/METS/' " + type + ">" + content + "</mets>", family, kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <genre>volume</genre><titleInfo><title>A</title><partNumber>2</partNumber></titleInfo>|monograph|MODS
      <genre>volume</genre><titleInfo><partNumber>2</partNumber></titleInfo>|periodical|MODS
      <genre>title</genre><originInfo><issuance>continuing</issuance></originInfo>|periodical|MODS
          <genre type="issue_supplement">supplement</genre>|periodical|MODS
          <genre type="article">chapter</genre>|monograph|MODS
      <genre>volume</genre><originInfo><issuance>continuing</issuance></originInfo>|monograph|MODS
      """)
  void tellsAPeriodicalsRecordFromABooksOfTheSameGenre(
      String content, String family, DocumentKind kind) {
    assertRecognised(
        "<mods xmlns='http://www.loc.gov/mods/v3'>" + content + "</mods>", family, kind);
  }

  private static void assertRecognised(String text, String family, DocumentKind kind) {
    Recognised found = Recognition.of(XmlTree.parse(text), "file.xml", false);

    assertThat(found.family().id()).isEqualTo(family);
    assertThat(found.kind()).isEqualTo(kind);
  }
}
