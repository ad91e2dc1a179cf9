package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.Catalog;
import org.dmftools.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  @Test
  void explainsARuleWithItsClauseInCzech() {
    Cli cli = Cli.run("explain", "identifier.uuid");
    assertThat(cli.exitCode()).isZero();
    assertThat(cli.out()).contains("Chybný tvar UUID", "8-4-4-4-12", "DMF § 3", "chyba");
  }

  @ParameterizedTest
  @CsvSource({"cs, Chybně:, Správně:, provede i „dmf fix“", "en, Faulty:, Right:, applies it too"})
  void printsBothExamplesAndTheFix(String language, String faulty, String right, String fix) {
    assertThat(Cli.run("explain", "--lang", language, "identifier.ccnb").out())
        .containsSubsequence(
            faulty,
            "- <mods:identifier type=\"ccnb\">999000001<",
            right,
            "+ <mods:identifier type=\"ccnb\">cnb999000001<",
            fix);
  }

  @Test
  void writesTheReferencePageOfOneRuleOrOfAll() {
    assertThat(Cli.run("explain", "--format", "html", "id.form").out())
        .contains("id=\"id.form\"")
        .doesNotContain("id=\"id.level\"");
    assertThat(Cli.run("explain", "--format", "html").out())
        .contains("id=\"id.form\"", "id=\"id.level\"");
  }

  @Test
  void listsEveryRule() {
    assertThat(Cli.run("explain", "--lang", "en").out().lines())
        .hasSameSizeAs(Catalog.rules())
        .anyMatch(line -> line.matches("identifier.uuid +error +Malformed UUID"));
  }

  @Test
  void suggestsTheRuleMeant() {
    Cli cli = Cli.run("explain", "--lang", "en", "identifier.uiud");
    assertThat(cli.exitCode()).isEqualTo(2);
    assertThat(cli.err()).contains("Did you mean identifier.uuid?");
  }
}
