package org.dmftools.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifFingerprintsTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copyWithFaults() throws IOException {
    pack = Pack.copyInto(Files.createDirectory(folder.resolve("first")));
    pack.write(
        Pack.METS,
        pack.read(Pack.METS).replace("MIMETYPE=\"text/plain\"", "MIMETYPE=\"text/html\""));
    pack.edit(Pack.AMD, "TYPE=\"PHYSICAL\"", "TYPE=\"physical\"");
    pack.delete(Pack.TXT);
  }

  private static JsonObject run(Path path, String language) {
    return Cli.run("check", "--format", "sarif", "--lang", language, path)
        .json()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  /** Without the findings on checksums and sizes, which every edit changes. */
  private static List<String> fingerprints(Path path, String language) {
    return run(path, language).getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(result -> !result.get("ruleId").getAsString().matches("checksum.*|.*size"))
        .map(
            result ->
                result.getAsJsonObject("partialFingerprints").get("dmfFinding/v1").getAsString())
        .toList();
  }

  @Test
  void theyOutlastMovedLinesAnotherFolderAndAnotherLanguage() throws IOException {
    List<String> before = fingerprints(pack.folder(), "cs");

    pack.write(Pack.METS, pack.read(Pack.METS).replace(">\n", ">\r\n\r\n\t"));
    Path moved = Files.move(folder.resolve("first"), folder.resolve("druhá dodávka"));

    assertThat(before).hasSizeGreaterThan(5).doesNotHaveDuplicates();
    assertThat(fingerprints(moved, "en")).containsExactlyElementsOf(before);
  }

  @Test
  void mendingOneOfLikeFindingsLeavesTheOthersTheirs() throws IOException {
    List<String> before = fingerprints(pack.folder(), "cs");

    pack.write(Pack.METS, pack.read(Pack.METS).replaceFirst("text/html", "text/plain"));

    assertThat(before).allMatch(fingerprint -> fingerprint.endsWith(":1"));
    assertThat(fingerprints(pack.folder(), "cs")).hasSize(before.size() - 1).isSubsetOf(before);
  }

  @Test
  void twoCopiesInOneRunShareNone() throws IOException {
    Pack.copy(pack.folder(), Files.createDirectory(folder.resolve("second")));

    assertThat(fingerprints(folder, "cs")).hasSizeGreaterThan(10).doesNotHaveDuplicates();
  }

  @Test
  void aRulesHelpIsItsExplanation() {
    assertThat(
            run(pack.folder(), "en")
                .getAsJsonObject("tool")
                .getAsJsonObject("driver")
                .getAsJsonArray("rules")
                .asList())
        .map(JsonElement::getAsJsonObject)
        .isNotEmpty()
        .allSatisfy(
            rule ->
                assertThat(rule.getAsJsonObject("help").get("text").getAsString())
                    .isEqualToIgnoringWhitespace(
                        Cli.run("explain", "--lang", "en", rule.get("id").getAsString()).out()));
  }
}
