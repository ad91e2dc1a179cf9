package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files by other people. Each pinned rule was read against the clause of its version. */
class CorpusTest {
  private static List<JsonObject> files(String folder) {
    return Cli.run("check", "--format", "json", Reference.resolve("corpus/" + folder))
        .json()
        .getAsJsonArray("files")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void noCheckFailsOnAnyFile() throws IOException {
    List<Path> all;
    try (Stream<Path> files = Files.walk(Reference.resolve("corpus"))) {
      all =
          files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")).toList();
    }
    assertThat(all).hasSizeGreaterThan(100);
    for (Path file : all) {
      assertThat(Engine.check(Documents.analyse(file, Settings.DEFAULTS)))
          .as("%s", file)
          .noneMatch(finding -> finding.code().equals("internal.failure"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ARCLib/mon-KPW | 1.1 | alto.graphics alto.hyphenation attribute.missing checksum.coverage checksum.mismatch checksum.syntax date.format dc.value-missing element.missing name.package package.content package.missing package.size premis.event-missing value.not-allowed
          komplexni-validator/mon-1.2 | 1.2 | alto.graphics alto.hyphenation attribute.missing checksum.mismatch date.format element.missing info.itemlist package.missing package.path package.size
          komplexni-validator/mon-1.2-map | 1.2 | alto.graphics attribute.missing checksum.mismatch date.format dc.value-missing element.missing package.missing package.stray
          komplexni-validator/mon-1.3.1 | 1.3.1 | package.missing schema.element
          komplexni-validator/mon-1.3.2 | 1.3.2 | package.missing
          komplexni-validator/mon-wrongType | 1.2 | schema.element value.not-allowed
          """)
  void aPackageHasOnlyTheErrorsOfItsVersion(String folder, String version, String rules) {
    Set<String> errors = new TreeSet<>();
    for (JsonObject file : files(folder)) {
      assertThat(file.get("profile").getAsString()).startsWith("DMF " + version + " ");
      file.getAsJsonArray("findings").asList().stream()
          .map(JsonElement::getAsJsonObject)
          .filter(finding -> finding.get("severity").getAsString().equals("error"))
          .forEach(finding -> errors.add(finding.get("rule").getAsString()));
    }
    assertThat(String.join(" ", errors)).isEqualTo(rules);
  }
}
