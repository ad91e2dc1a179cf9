package org.dmftools.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Rule;
import org.dmftools.settings.Settings;
import org.dmftools.testing.Cli;
import org.dmftools.testing.OneChange;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays the recorded verdicts of the Library's validator. {@code -Drows=REGEX} picks some. */
class ValidatorRowsTest {
  private static final Pattern PICKED = Pattern.compile(System.getProperty("rows", ""));

  /** The rows that passed in 2.5-beta2 and that version 3.0 rejects; see docs/accuracy.md. */
  private static final Pattern SINCE_REJECTED =
      Pattern.compile(
          String.join(
              "|",
              "/titleid(\\[\\d])?(\\t(empty|zzz)|/@type\\t)",
              "/mods/identifier\\[[34]](/@type)?\\t",
              "/physicalDescription/form/@authority\\tdelete"));

  @TempDir Path folder;

  @Test
  void theUnchangedPackagePasses() throws IOException {
    Cli run = check(copy("unchanged"));

    assertThat(forecast(run)).as(rejected(run)).isEqualTo("passes");
  }

  @Test
  void theForecastIsTheVerdictOfTheNewestProfile() throws IOException {
    List<String> rows =
        Files.readAllLines(Reference.resolve("validator/verdicts.tsv")).stream()
            .skip(1)
            .filter(row -> PICKED.matcher(row).find())
            .toList();
    List<String> disagreements = new ArrayList<>();
    for (String row : rows) {
      List<String> cells = Splitter.on('\t').splitToList(row);
      Pack pack = copy("changed");
      new OneChange(cells.get(0), cells.get(1), cells.get(2)).applyTo(pack);
      Cli run = check(pack);
      if (!forecast(run).equals(SINCE_REJECTED.matcher(row).find() ? "rejects" : cells.get(3))) {
        disagreements.add(Ascii.truncate(row, 260, "…") + rejected(run));
      }
      pack.delete("");
    }
    disagreements.forEach(System.out::println);
    System.out.printf("%d of %d rows agree%n", rows.size() - disagreements.size(), rows.size());

    assertThat(rows).isNotEmpty();
    assertThat(disagreements.size()).isZero();
  }

  private Pack copy(String name) throws IOException {
    return Pack.copy(Reference.resolve("validator/tst001-000111"), folder.resolve(name));
  }

  /** The verdicts were recorded on placeholder images, with the validator's image tools off. */
  private Cli check(Pack pack) throws IOException {
    Path settings = folder.resolve("without-images.json");
    if (!Files.exists(settings)) {
      Map<String, String> off =
          Catalog.rules().stream()
              .filter(rule -> rule.group().equals("image"))
              .collect(Collectors.toMap(Rule::code, rule -> Settings.OFF));
      Files.writeString(settings, new Gson().toJson(Map.of("rules", off)));
    }
    return Cli.run("check", "--format", "json", "--config", settings, pack.folder());
  }

  private static String forecast(Cli run) {
    JsonArray packages = run.json().getAsJsonArray("packages");
    return packages.isEmpty()
        ? "no package"
        : packages.get(0).getAsJsonObject().get("validator").getAsString();
  }

  private static String rejected(Cli run) {
    return run.findings().stream()
        .filter(finding -> finding.get("validator").getAsString().equals("rejects"))
        .map(finding -> finding.get("rule").getAsString())
        .distinct()
        .collect(Collectors.joining(" ", " -> " + forecast(run) + " ", ""));
  }
}
