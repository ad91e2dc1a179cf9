package org.dmftools.catalog.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.ConfigInvalidText;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.testing.Cli;

/** One side of an example on disk, and the commands of {@code dmf} run on it. */
final class ExampleRun {
  /** A finding of the JSON report. */
  record Reported(String rule, String severity, boolean fixable, String message) {
    boolean isNotice() {
      return !Severity.parse(severity).orElseThrow().isAtLeast(Severity.WARNING);
    }
  }

  private final Path target;
  private final ExampleSide side;
  private final List<ExamplePassage> alterations;

  ExampleRun(RuleExample example, ExampleSide side, Path folder) throws IOException {
    target = new ExampleFiles(example, side).writeTo(folder);
    this.side = side;
    alterations = example.passages().stream().filter(AlteredProgram::isAlteredBy).toList();
  }

  boolean isFolder() {
    return Files.isDirectory(target);
  }

  List<Reported> check() throws Exception {
    JsonObject report = run("check", "--lang", "en", "--format", "json").json();
    List<Reported> findings = new ArrayList<>();
    for (JsonElement file : report.getAsJsonArray("files")) {
      for (JsonElement each : file.getAsJsonObject().getAsJsonArray("findings")) {
        JsonObject finding = each.getAsJsonObject();
        findings.add(
            new Reported(
                finding.get("rule").getAsString(),
                finding.get("severity").getAsString(),
                finding.get("fixable").getAsBoolean(),
                finding.get("message").getAsString()));
      }
    }
    for (JsonElement failure : report.getAsJsonArray("failures")) {
      findings.add(asFinding(failure.getAsJsonObject().get("message").getAsString()));
    }
    return findings;
  }

  /**
   * Under faulty settings nothing is checked, so the command line gives that rule's message as a
   * failure.
   */
  private static Reported asFinding(String failure) {
    String anything = "\\E.*\\Q";
    Message faultySettings = ConfigText.faultFile(anything, anything);
    assertThat(failure).matches("\\Q" + faultySettings.in(Language.EN) + "\\E");
    return new Reported(ConfigInvalidText.rule().code(), Severity.ERROR.id(), false, failure);
  }

  Cli run(String... command) throws Exception {
    Object[] arguments = Stream.concat(Stream.of(command), Stream.of(target)).toArray();
    if (alterations.isEmpty()) {
      return Cli.run(arguments);
    }
    try (AlteredProgram program = new AlteredProgram(alterations, side)) {
      return program.run(arguments);
    }
  }
}
