package org.dmftools.catalog.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dmftools.catalog.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleParserTest {
  private static final String EXAMPLE =
      """
      sample: clean/map
      fix: editor seal
      also: id.form
      cs: Poznámka.
      en: A note.

      @@ main-mets
        kept
      ~ dropped
      =   added
      - faulty
      + right
      """;

  @Test
  void eachSideHasItsOwnLinesAndTheCommonOnes() {
    RuleExample example = ExampleParser.parse("a.diff", EXAMPLE);

    assertThat(example.passages().get(0).linesOn(ExampleSide.FAULTY))
        .extracting(ExampleLine::text)
        .containsExactly("kept", "  added", "faulty");
    assertThat(example.passages().get(0).linesOn(ExampleSide.RIGHT))
        .extracting(ExampleLine::text)
        .containsExactly("kept", "  added", "right");
    assertThat(example.remedies()).containsExactly(Remedy.EDITOR, Remedy.SEAL);
    assertThat(example.note(Language.EN)).contains("A note.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample:           | samples:     | is not one of the keys
          sample: clean/map | ''           | sample is missing
          also: id.form     | fix: editor  | fix is repeated
          editor            | quick        | "quick" is not one of [by-hand
          id.form           | id.from      | there is no rule id.from
          en: A note.       | ''           | en is missing
          main-mets         | mets         | "mets" is not one of [main-mets
          - faulty          | -faulty      | does not start with a marker
          + right           | @@ info      | info has nothing to show
          """)
  void aSlipIsRefusedWithTheFileAndTheCause(String right, String wrong, String cause) {
    assertThatThrownBy(() -> ExampleParser.parse("a.diff", EXAMPLE.replace(right, wrong)))
        .hasMessageStartingWith("a.diff: ")
        .hasMessageContaining(cause);
  }

  @Test
  void theSidesMustDiffer() {
    assertThatThrownBy(() -> ExampleParser.parse("a.diff", EXAMPLE.replaceAll("(?m)^[-+]", "=")))
        .hasMessageContaining("both sides are the same");
  }
}
