package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No report passes a delivery without saying what its settings took away. */
class SettingsInForceTest {
  private static final String SUPPLIERS =
      "{\"rules\": {\"package.missing\": \"off\", \"checksum.mismatch\": \"warning\", \"id.form\": \"off\", \"element.if-available\": \"error\"}}";

  @TempDir Path library;
  private Path delivery;
  private Path suppliers;
  private Path own;

  @BeforeEach
  void deliverAFaultyPackage() throws IOException {
    delivery = library.resolve("delivery");
    Pack pack = Pack.copyInto(delivery);
    pack.delete(Pack.IMAGE);
    pack.delete(Pack.IMAGE.replace("0003", "0001"));
    pack.edit(Pack.TXT, "Jaro", "Zima");
    suppliers = Files.writeString(delivery.resolve(".dmf.json"), SUPPLIERS);
    own = Files.writeString(library.resolve(".dmf.json"), "{\"language\": \"en\"}");
  }

  private JsonObject settings(Object... flags) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("check", "--format", "json", delivery), Stream.of(flags))
                .toArray());
    assertThat(run.json().getAsJsonArray("settings")).hasSize(1);
    return run.json().getAsJsonArray("settings").get(0).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "html"})
  void everyReportNamesTheFileTheRulesAndTheCounts(String format) {
    Cli run = Cli.run("check", "--lang", "en", "--severity", "error", "--format", format, delivery);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out().replace("\\\\", "\\"))
        .contains(
            "Settings: " + suppliers,
            "take the place of " + own,
            "switched off: id.form (0×), package.missing (2×).",
            "lowered: checksum.mismatch to warning (1×).",
            "Findings hidden: 3, lowered: 0; errors among them: 3.")
        .doesNotContain("found no errors");
  }

  @Test
  void programsGetTheSameFacts() {
    JsonObject settings = settings();
    assertThat(settings.get("file").getAsString()).isEqualTo(suppliers.toString());
    assertThat(settings.get("off")).hasToString("[\"id.form\",\"package.missing\"]");
    assertThat(settings.get("lowered"))
        .hasToString("[{\"rule\":\"checksum.mismatch\",\"from\":\"error\",\"to\":\"warning\"}]");
    assertThat(Stream.of("hidden", "downgraded", "errors").map(key -> settings.get(key).getAsInt()))
        .containsExactly(2, 1, 3);
  }

  @Test
  void aThresholdInTheFileCountsButTheUsersFlagDoesNot() throws IOException {
    Files.writeString(delivery.resolve(Pack.ID).resolve("Thumbs.db"), "");
    Files.writeString(suppliers, "{\"severity\": \"error\", \"version\": \"2.1\"}");
    assertThat(settings().get("hidden").getAsInt()).isEqualTo(1);
    assertThat(settings("--lang", "en").get("note").getAsString())
        .contains("reported: error", "DMF 2.1");
    assertThat(settings("--severity", "error").get("hidden").getAsInt()).isZero();
  }

  @Test
  void findingsInPlainFilesAreCountedToo() throws IOException {
    Files.write(delivery.resolve(Pack.ID).resolve(Pack.TXT), new byte[] {'a', (byte) 0x9e});
    Files.writeString(suppliers, "{\"rules\": {\"package.text-encoding\": \"off\"}}");
    assertThat(settings().get("hidden").getAsInt()).isEqualTo(1);
  }

  @Test
  void eachPackagesOwnFileIsNamed() throws IOException {
    Pack other = Pack.copyInto(delivery.resolve("z"));
    other.write(".dmf.json", "{}");
    assertThat(Cli.run("check", "--lang", "en", delivery).out())
        .containsSubsequence(
            "Settings: " + suppliers, "Settings: " + other.file(".dmf.json"), "lower no rule");
  }

  @Test
  void noConfigIgnoresEveryFileEvenAFaultyOne() throws IOException {
    Files.writeString(suppliers, "{");
    Cli run = Cli.run("check", "--no-config", "--format", "json", delivery);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.json().getAsJsonArray("settings")).isEmpty();
  }

  @Test
  void configTakesOnlyTheNamedFileWithItsHouseRules() throws IOException {
    Path folder = Files.createDirectory(library.resolve("contract"));
    Files.writeString(
        folder.resolve("a.sch"),
        "<schema xmlns='http://purl.oclc.org/dsdl/schematron' queryBinding='xslt2'><pattern><rule context='/info'><report test='true()'>Ours</report></rule></pattern></schema>");
    Path file = Files.writeString(folder.resolve("accept.json"), "{\"schematron\": [\"a.sch\"]}");
    Cli run = Cli.run("check", "--config", file, delivery);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains("Nastavení: " + file, "[package.missing]", "Ours")
        .doesNotContain(".dmf.json");
  }

  @Test
  void aMissingOrFaultyConfigStopsTheCommand() throws IOException {
    Path faulty = Files.writeString(library.resolve("faulty.json"), "{\"a\": 1}");
    for (Object second : List.of(library.resolve("absent.json"), faulty, library)) {
      Cli run = Cli.run("check", "--config", second, delivery);
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains(second.toString());
    }
    assertThat(Cli.run("check", "--config", own, "--no-config", delivery).exitCode()).isEqualTo(2);
  }

  @Test
  void fixAndUpgradeNameTheirSettingsToo() {
    assertThat(Cli.run("fix", delivery).out()).contains("Nastavení: " + suppliers);
    assertThat(Cli.run("upgrade", "--to", "2.2", delivery).out())
        .contains("Nastavení: " + suppliers);
    assertThat(Cli.run("fix", "--no-config", delivery).out()).doesNotContain("Nastavení");
  }
}
