package org.dmftools.assist.hover;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.assist.Typing;
import org.dmftools.catalog.Citation;
import org.dmftools.standard.Families;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  private static String hover(Doc doc, String before) {
    return Typing.in(doc.replaceMatch(before, "$0‸")).hover();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <mods:tit(?=le>)              | povinné (M) · MARC 21: 245
      </mods:tit(?=le>)             | Dublin Core: dc:title
      <mods:name ty                 | Povolené hodnoty: personal, corporate
      <mods:name type="p            | Osoba.
      >c(?=ze<)                     | cze – čeština
      >a(?=ut<)                     | aut – autor
      >x(?=r<)                      | xr – Česko
      <dc:tit                       | DMF § 7
      <mets:structL                 | DMF § 7.7
      <dc:language>c                | čeština
      TYPE="front                   | Označit stranu tímto typem je povinné
      ORDERLABEL="\\[1(?=a)         | stojí před stranou 1
      <mods:number>\\[1(?=b)        | stojí před stranou 1
      DMDID="MODSMD_PAGE            | strana [1a] (sken 1) · přední desky · MODS
      DMDID="MODSMD_VOL             | Element <dmdSec> na řádku
      FILEID="MC                    | mastercopy/mc_tst001-000001_0001.jp2
      xlink:from="VOL               | VOLUME ·
      <mets:d(?=iv ID="DIV_P_PAGE)  | Sken: usercopy/uc_tst001-000001_0001.jp2 (uživatelská kopie)
      ORDERLABEL="\\[1(?=b)         | Sken: usercopy/uc_tst001-000001_0002.jp2
      href="masterc                 | Sken: mastercopy/mc_tst001-000001_0001.jp2 (archivní kopie)
      href="userc                   | strana [1a] (sken 1)
      """)
  void explains(String before, String expected) {
    assertThat(hover(Samples.book(), before)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      page-types    | (ORDERLABEL="[^"]*" TYPE=")\\w+
      page-types    | (<mods:genre type=")frontCover
      page-types    | (<mods:part type=")frontCover
      chapter-types | (<mods:genre type=")\\w+(?=">chapter)
      picture-types | (<mods:genre type=")\\w+(?=">picture)
      """)
  void everyTypeIsExplainedWhereverItStands(String vocabulary, String place) {
    Doc set = Samples.set();
    assertThat(Families.primary().at("2.1").vocabulary(vocabulary).current())
        .isNotEmpty()
        .allSatisfy(
            term ->
                assertThat(Typing.in(set.replaceMatch(place, "$1‸" + term.value())).hover())
                    .contains(term.name(), term.text(), Citation.of(term.clause()), "povinn"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      55 [58] | chybně vytištěno 55; správné číslo je 58
      [XIV]   | Římské XIV je 14
      4,5     | Dvoustrana
      7v      | rub (verso)
      ???     | neodpovídá
      """)
  void aLabelIsPutIntoWords(String label, String expected) {
    assertThat(
            Typing.in(Samples.book().replace("ORDERLABEL=\"[1b]", "ORDERLABEL=\"‸" + label))
                .hover())
        .contains(expected);
  }

  @Test
  void aDanglingReferenceSaysSoInTheUsersLanguage() {
    assertThat(
            Typing.in(
                    Samples.book()
                        .withSettings("{\"language\": \"en\"}")
                        .replace("FILEID=\"", "FILEID=\"‸x"))
                .hover())
        .contains("No element in this file has this ID.");
  }

  @Test
  void textFromTheFileStaysTextInMarkdown() {
    Typing typing =
        Typing.in(
            Samples.book()
                .replace("<mods:title>", "<mods:title>[a](http://b) &lt;i> *c* ")
                .replace("DMDID=\"MODSMD_VOL", "DMDID=\"‸MODSMD_VOL"));
    assertThat(
            Explanation.at(typing.doc().analysis(), typing.offset())
                .orElseThrow()
                .card()
                .markdown())
        .contains("\\[a\\](http\\://b) \\<i\\> \\*c\\*");
  }
}
