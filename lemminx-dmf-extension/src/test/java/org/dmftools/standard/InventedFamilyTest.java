package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.ReloadedProgram;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A family is data. Town chronicles, which no Java names, have two shared levels above the owner of
 * the pages, and call their pages leaves.
 */
class InventedFamilyTest {
  private static final Path FAMILY = Path.of("src/test/resources/invented-family");
  private static final String NOTE = "<mods:note>Zapsal učitel</mods:note>";
  private static final String LINK = "<smLink xlink:from=\"QUIRE_0001\" xlink:to=\"LEAF_0002\"/>";

  private static ReloadedProgram program;
  private static String clean;

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    program = new ReloadedProgram(FAMILY);
    clean = Files.readString(FAMILY.resolve("mets_chronicle.xml"));
  }

  @AfterAll
  static void close() throws IOException {
    program.close();
  }

  @Test
  void aRightFileIsRecognisedAndClean() throws Exception {
    JsonObject file = check(clean);

    assertThat(file.get("profile").getAsString()).startsWith("DMF 7.1 · quire");
    assertThat(findings(file)).isEmpty();
  }

  @Test
  void theSectionsShowTheFamilyWhenTheTypeIsWrong() throws Exception {
    assertThat(
            findings(
                check(clean.replace("xlink\" TYPE=\"Chronicle\"", "xlink\" TYPE=\"Kronika\""))))
        .containsExactly("value.not-allowed (Chronicles 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <mods:genre>era</mods:genre>|``|element.missing (Chronicles 3)
      TYPE="painted"|TYPE="normalPage"|value.not-allowed (Chronicles 2)
      <smLink xlink:from="QUIRE_0001" xlink:to="LEAF_0002"/>|``|link.missing (Chronicles 4)
      ID="MODS_ENTRY_0001"|ID="MODS_ENTRY_1"|id.form (Chronicles, general)
      xlink:from="ENTRY_0001"|xlink:from="ENTRY_0009"|reference.missing (Chronicles, general)
      """)
  void aFaultIsReportedWithTheFamilysClause(String right, String wrong, String finding)
      throws Exception {
    assertThat(findings(check(clean.replace(right, wrong)))).containsExactly(finding);
  }

  @Test
  void aFixWritesTheFamilysNames() throws Exception {
    Path file = write(clean.replace(LINK, "").replace("MODS_ENTRY_0001", "MODS_ENTRY_1"));

    program.run("fix", file);

    assertThat(Files.readString(file)).isEqualToIgnoringWhitespace(clean);
  }

  @Test
  void itsOwnEvidenceChoosesTheVersionWhateverABareVersionSays() throws Exception {
    JsonObject file = check(clean.replace(NOTE, ""), "--dmf-version", "2.3");

    assertThat(file.get("profile").getAsString())
        .startsWith("DMF 7.0")
        .contains("unsigned entries");
    assertThat(findings(file)).isEmpty();
  }

  @Test
  void theOtherFilesOfAPackageFollowItsMainMets() throws Exception {
    write(clean);
    Path info = folder.resolve("info_chronicle.xml");
    Files.writeString(
        info,
        "<info><metadataversion>7.0</metadataversion><mainmets>mets_chronicle.xml</mainmets></info>");

    for (Path named : List.of(folder, info)) {
      assertThat(program.run("check", "--lang", "en", named).out())
          .contains("DMF 7.0", "<chronicler>", "Chronicles 1")
          .doesNotContain("DMF 2.", "DMF 5", "internal.failure", "version.unknown");
    }
  }

  @Test
  void aStandAloneRecordIsRecognisedByItsId() throws Exception {
    JsonObject file =
        check(
            "<mods xmlns='http://www.loc.gov/mods/v3' ID='MODS_QUIRE_0001'><genre>quire</genre></mods>");

    assertThat(findings(file)).containsExactly("element.missing (Chronicles 3)");
  }

  @Test
  void monographsAreJudgedAsBefore() throws Exception {
    Object[] arguments = {"check", "--format", "json", "../test-workspace/faulty"};

    assertThat(program.run(arguments).json().get("files"))
        .isEqualTo(Cli.run(arguments).json().get("files"));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("mets_chronicle.xml"), text);
  }

  private JsonObject check(String text, String... flags) throws Exception {
    Object[] arguments =
        Stream.concat(
                Stream.of(
                    "check",
                    "--format",
                    "json",
                    "--lang",
                    "en",
                    "--severity",
                    "warning",
                    write(text)),
                Stream.of(flags))
            .toArray();
    return program.run(arguments).json().getAsJsonArray("files").get(0).getAsJsonObject();
  }

  private static List<String> findings(JsonObject file) {
    return file.getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            finding ->
                finding.get("rule").getAsString()
                    + " ("
                    + finding.get("clause").getAsString()
                    + ")")
        .toList();
  }
}
