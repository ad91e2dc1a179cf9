package org.dmftools.catalog.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Rule;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every rule to the example that users are shown. */
class RuleExamplesTest {
  @TempDir Path folder;

  static Stream<Named<Rule>> rules() {
    return Catalog.rules().stream().map(rule -> Named.of(rule.code(), rule));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theRightSideHasNoFinding(Rule rule) throws Exception {
    assertThat(new ExampleRun(RuleExample.of(rule), ExampleSide.RIGHT, folder).check())
        .as(rule.code())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theFaultySideRaisesTheRuleAndIsMendedAsTheExampleSays(Rule rule) throws Exception {
    RuleExample example = RuleExample.of(rule);
    ExampleRun faulty = new ExampleRun(example, ExampleSide.FAULTY, folder);
    List<ExampleRun.Reported> findings = faulty.check();

    assertThat(findings)
        .as("%s: %s", rule.code(), findings)
        .filteredOn(finding -> finding.rule().equals(rule.code()) || !finding.isNotice())
        .extracting(ExampleRun.Reported::rule)
        .hasSameElementsAs(
            Stream.concat(Stream.of(rule), example.alsoRaises().stream()).map(Rule::code).toList());
    assertThat(remediesOf(rule, findings, faulty))
        .as("the fix of " + rule.code())
        .isEqualTo(example.remedies());
  }

  @Test
  void everyExampleIsOfARule() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../rules/src/main/resources/dmf/examples"))) {
      assertThat(files.map(file -> String.valueOf(file.getFileName())))
          .hasSameElementsAs(Catalog.rules().stream().map(rule -> rule.code() + ".diff").toList());
    }
  }

  private static List<Remedy> remediesOf(
      Rule rule, List<ExampleRun.Reported> findings, ExampleRun faulty) throws Exception {
    List<Remedy> remedies = new ArrayList<>();
    if (findings.stream()
        .anyMatch(finding -> finding.rule().equals(rule.code()) && finding.fixable())) {
      faulty.run("fix", "--rule", rule.code());
      if (isMended(rule, faulty)) {
        return List.of(Remedy.AUTOMATIC);
      }
      remedies.add(Remedy.EDITOR);
    }
    if (faulty.isFolder() && faulty.run("seal").exitCode() == 0 && isMended(rule, faulty)) {
      remedies.add(Remedy.SEAL);
    }
    return remedies.isEmpty() ? List.of(Remedy.BY_HAND) : remedies;
  }

  private static boolean isMended(Rule rule, ExampleRun run) throws Exception {
    return run.check().stream().noneMatch(finding -> finding.rule().equals(rule.code()));
  }
}
