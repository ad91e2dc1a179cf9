package org.dmftools.rule.mods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.dmftools.check.Finding;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, forms, holders, related items and estimates, each with a lawful neighbour. */
class RecordProseTest {
  private static final Doc BOOK = Samples.book();
  private static final Doc SET = Samples.set();
  private static final String DIVIDED =
      "<mods:subject authority=\"czenas\"><mods:name type=\"personal\">"
          + "<mods:namePart type=\"family\">Vzor</mods:namePart>"
          + "<mods:namePart type=\"given\">Jan</mods:namePart>"
          + "<mods:namePart type=\"date\">1901-1980</mods:namePart></mods:name></mods:subject>";

  /** Replaces the first match after the start of a record. */
  private static Doc in(String record, String regex, String replacement) {
    return SET.replaceMatch(
        "(?<head>ID=\"MODS_" + record + ".*?)" + regex, "${head}" + replacement);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TITLE", "SUPPL"})
  void aNameAsSubjectStandsWhole(String record) {
    Doc doc = in(record, "<mods:classification", DIVIDED + DIVIDED + "<mods:classification");
    assertThat(doc.brief("mods.")).containsExactly("info mods.name-part Vzor");
    Doc fixed = doc.fixed("mods.name-part");
    assertThat(fixed.text()).contains("<mods:namePart>Vzor, Jan<", "1901-1980");
    assertThat(fixed.brief()).hasSize(doc.brief().size() - 1);
  }

  @Test
  void aVolumeDividesANameAsSubject() {
    assertThat(
            in("VOLUME", "<mods:classification", DIVIDED + "<mods:classification").brief("mods."))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"SUPPL, 1", "VOLUME, 0"})
  void aSupplementDividesItsAuthor(String record, int findings) {
    Doc doc =
        in(
            record,
            "<mods:namePart type=\"family\">(?<family>[^<]*)<.*?\"given\">",
            "<mods:namePart>${family}, ");
    assertThat(doc.brief()).hasSize(findings).allMatch(f -> f.startsWith("info mods.name-part"));
  }

  @Test
  void theUndividedNamesOfARecordAreOneNotice() {
    String name =
        "<mods:name type=\"personal\"><mods:namePart>Vzor, Jan</mods:namePart></mods:name>";
    Doc doc = in("SUPPL", "<mods:typeOfResource", name + name + "<mods:typeOfResource");
    assertThat(doc.brief("mods.")).containsExactly("info mods.name-part Vzor, Jan");
    assertThat(doc.message("mods.name-part")).endsWith("same fault: 1.");
  }

  @Test
  void namesSplitInDublinCoreAreOneWarning() {
    Doc doc =
        Doc.of(BOOK.text().replaceAll("(<dc:creator>[^<,]*), ", "$1</dc:creator><dc:creator>"));
    assertThat(doc.brief()).containsExactly("warning dc.value-differs Smyšlená");
    assertThat(doc.fixed("dc.value-differs").text()).isEqualTo(BOOK.text());
    assertThat(BOOK.replace("Smyšlená, Alena", "Alena Smyšlená").brief()).isEmpty();
  }

  @Test
  void aSetRepeatsOnlyDifferentHolders() {
    String holder = "<mods:physicalLocation authority=\"siglaADR\">XXX001</mods:physicalLocation>";
    Doc twice = SET.replace(holder, holder + holder);
    assertThat(twice.brief("element.")).containsExactly("warning element.repeated XXX001");
    assertThat(twice.fixed("element.repeated").text()).isEqualTo(SET.text());
    assertThat(SET.replaceMatch("<mods:location>.*?</mods:location>", "$0$0").brief("element."))
        .containsExactly("warning element.repeated XXX001");
    assertThat(SET.replace(holder, holder + holder.replace("001", "002")).brief("element."))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "svazek, nc, 1",
    "bez média, n, 1",
    "bez média, list, 1",
    "svazek, print, 1",
    "svazek, online zdroj, 0",
    "bez média, počítač, 0"
  })
  void anRdaFormIsNoCodeAndNoTermOfAnotherList(String usual, String written, int findings) {
    Doc doc = Doc.of(BOOK.text().replace(">" + usual + "<", ">" + written + "<"));
    assertThat(doc.brief())
        .isEqualTo(Collections.nCopies(findings, "warning mods.form-authority " + written));
  }

  @ParameterizedTest
  @CsvSource({"tisk, 1", "CD, 1", "electronic, 0", "microfiche, 0"})
  void aSupplementHasAFormOfMarc(String form, int findings) {
    assertThat(in("SUPPL", ">print<", ">" + form + "<").brief("value."))
        .isEqualTo(Collections.nCopies(findings, "warning value.not-allowed " + form));
  }

  @ParameterizedTest
  @CsvSource({
    "mezi 1918 a 1938, 0",
    "mezi 1918 a 1939, 1",
    "[mezi 1930 a 1918], 1",
    "1900-1950, 0"
  })
  void anEstimateSpansTwentyYearsAtMost(String date, int findings) {
    assertThat(Doc.of(SET.text().replace(">2008<", ">" + date + "<")).brief("date."))
        .isEqualTo(Collections.nCopies(findings, "warning date.issued " + date));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          originInfo          | <dateIssued>%s</dateIssued>                 | loni     | 1999             | date.issued
          originInfo          | <dateIssued encoding="marc">%s</dateIssued> | [1999]   | 199u             | date.issued
          location            | <physicalLocation>%s</physicalLocation>     | knihovna | ABA001           | identifier.sigla
          physicalDescription | <form authority="%s">print</form>           | vlastní  | marcform         | value.not-allowed
          recordInfo          | <recordChangeDate>%s</recordChangeDate>     | 2020     | 2020-01-02T10:00 | date.format
          """)
  void valuesInARelatedItemKeepTheirRules(
      String parent, String child, String wrong, String right, String rule) {
    String xml = ("<" + parent + ">" + child + "</" + parent + ">").replaceAll("</?", "$0mods:");
    String end = "</mods:relatedItem>";
    assertThat(BOOK.replace(end, xml.formatted(wrong) + end).findings())
        .extracting(Finding::code)
        .containsExactly(rule);
    assertThat(BOOK.replace(end, xml.formatted(right) + end).brief()).isEmpty();
  }

  @Test
  void aRelatedItemNeedsNoMoreThanItsCatalogueGives() {
    String end = "</mods:relatedItem>";
    String form = "<mods:physicalDescription><mods:form>CD</mods:form></mods:physicalDescription>";
    assertThat(BOOK.replace(end, form + end).brief()).isEmpty();
  }

  @Test
  void theNamesOfARelatedItemAreJudged() {
    String end = "</mods:relatedItem>";
    String name = DIVIDED.replaceAll("</?mods:subject[^>]*>", "");
    assertThat(BOOK.replace(end, name + end).brief("mods.")).isEmpty();
    assertThat(BOOK.replace(end, name.replace("1901-1980", "1980-1901") + end).brief("mods."))
        .containsExactly("warning mods.name-part 1980-1901");
  }
}
