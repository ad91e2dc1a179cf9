package org.dmftools.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.build.catalogue.MarcMapping;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.grammar.OfficialSchema;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Marc;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerialImportTest {
  private static final Path SERIAL = Samples.WORKSPACE.resolve("new-book/serial.txt");
  private static final Family FAMILY = FamilyVersion.familyNamed("periodical");

  static List<String> versions() {
    return FAMILY.versions();
  }

  private static String serial() throws IOException {
    return Files.readString(SERIAL);
  }

  /** The same as it was catalogued before RDA. */
  private static String older() throws IOException {
    return serial()
        .replace("#i#4500", "#a#4500")
        .replace("$erda", "")
        .replace("264 #1", "260 ##")
        .replaceAll("33[678] .*\\R", "");
  }

  private static List<String> errors(String mods, String version) {
    return Doc.of(mods)
        .withSettings("{\"version\": \"periodical:" + version + "\"}")
        .findings()
        .stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(finding -> finding.code() + " " + finding.message().in(Language.EN))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aFullRecordGivesATitleWithoutErrors(String version) throws IOException {
    for (String marc : List.of(serial(), older())) {
      String mods = Marc.importOf(marc).describe(FAMILY.at(version)).text();
      assertThat(mods)
          .contains("MODS_TITLE_0001", ">0000-0019<", ">1x měsíčně, 1923-1938<")
          .doesNotContain("modsCollection");
      assertThat(errors(mods, version)).as(mods).isEmpty();
    }
  }

  @Test
  void theCommandTellsASerialByItsLeader() {
    Cli run =
        Cli.run("import", "--no-config", "--lang", "en", "--dmf-version", "periodical:2.2", SERIAL);
    assertThat(run.out())
        .contains(
            "version=\"3.8\"",
            ">serial<",
            ">Monthly<",
            ">4x ročně, 1921-1922<",
            "\"date/sequential designation\">Ročník 1, číslo 1",
            "type=\"preceding\"",
            "type=\"succeeding\"",
            ">0000-0027<",
            "point=\"end\">1938<");
    assertThat(
            Cli.run("import", "--no-config", "--lang", "en", "--dmf-version", "2.3", SERIAL).err())
        .contains("only to monographs");
  }

  @Test
  void aTitleThatStillComesOutHasNoEnd() throws IOException {
    String mods =
        Marc.importOf(
                serial().replace("d19211938", "c19219999").replace("$c1921-1938", "$c1921-^^^^"))
            .describe(FAMILY.byDefault())
            .text();
    assertThat(mods)
        .contains("dateIssued>1921-<", "point=\"start\">1921<")
        .doesNotContain("point=\"end\"");
  }

  @Test
  void anIssuesMetsTakesItAsItsTitleOnceAndKeepsTheRest() throws IOException {
    Doc issue =
        Doc.of(
            Files.readString(Samples.WORKSPACE.resolve("periodical/run/mets_tst001-000021.xml")));
    MarcImport renamed =
        Marc.importOf(
            serial()
                .replace("Smyšlený sadař", "Smyšlený štěpař")
                .replace("1x měsíčně", "2x měsíčně"));
    ImportedEdits edits = renamed.into(issue.analysis(), issue.text().indexOf("MODS_ISSUE_0001"));
    Doc filled = issue.edited(edits.edits());

    assertThat(filled.text())
        .contains(">2x měsíčně", "LABEL=\"Smyšlený štěpař, 1, 01.1925\"")
        .doesNotContain(">1x měsíčně");
    assertThat(
            filled.analysis().document().records().stream()
                .map(record -> record.identifiers("uuid").get(0).value()))
        .allMatch(issue.text()::contains);
    assertThat(filled.brief("")).noneMatch(finding -> finding.startsWith("error"));
    assertThat(renamed.into(filled.analysis(), null).edits()).isEmpty();
    assertThatThrownBy(
            () -> Marc.importOf(serial().replace("nas#", "nam#")).into(issue.analysis(), null))
        .hasMessageContaining("no serial");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyRealSerialLacksOnlyWhatItsRecordLacks(String version) throws Exception {
    Standard standard = FAMILY.at(version);
    OfficialSchema schema =
        new OfficialSchema(
            Reference.resolve(
                "schemas/" + standard.grammar(Namespaces.MODS).replace('-', '_') + ".xsd"),
            text -> text);
    List<MarcRecord> serials =
        MarcMaterialTest.material().stream()
            .filter(record -> MarcMapping.familyOf(record) == FAMILY)
            .toList();
    assertThat(serials).hasSizeGreaterThan(5);
    List<String> errors = new ArrayList<>();
    for (MarcRecord record : serials) {
      String mods =
          new MarcImport(new MarcFile(List.of(record), List.of()), null).describe(standard).text();
      assertThat(schema.firstError(mods)).as(record.caption()).isEmpty();
      errors(mods, version).stream()
          .filter(error -> !asksForWhatItLacks(error, record))
          .forEach(error -> errors.add(record.caption() + ": " + error));
    }
    assertThat(errors).isEmpty();
  }

  private static boolean asksForWhatItLacks(String error, MarcRecord record) {
    return error.startsWith("element.missing")
        && ((error.contains("<shelfLocator>") && !MarcMaterialTest.has(record, "910", 'b'))
            || (error.contains("<classification>") && !MarcMaterialTest.has(record, "080", 'a')));
  }
}
