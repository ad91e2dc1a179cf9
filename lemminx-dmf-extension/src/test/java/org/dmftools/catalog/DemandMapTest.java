package org.dmftools.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The map in docs/demands answers each demand with rules that exist, or with a reason. */
class DemandMapTest {
  private static final Pattern CODE = Pattern.compile("`([^`]*)`");

  @ParameterizedTest
  @ValueSource(strings = {"package", "records", "technical", "structure", "ppm"})
  void eachDemandHasARuleOrAReason(String part) throws IOException {
    List<String> answers =
        Files.readAllLines(Path.of("../docs/demands", part + ".md")).stream()
            .filter(line -> line.startsWith("| ") && !line.startsWith("| Clause"))
            .map(line -> line.substring(line.lastIndexOf(" | ") + " | ".length()))
            .toList();
    assertThat(answers)
        .hasSizeGreaterThan(30)
        .noneMatch(answer -> answer.contains("no rule yet"))
        .allMatch(answer -> answer.startsWith("Not checked: ") || CODE.matcher(answer).find());
    assertThat(
            answers.stream()
                .flatMap(answer -> CODE.matcher(answer).results())
                .map(code -> code.group(1)))
        .allMatch(code -> Catalog.findRule(code).isPresent());
  }
}
