package org.dmftools.rule.mods;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModsNumberingTest {
  private static Doc numbered(String number) {
    return Samples.issue().replace("<mods:partNumber>5<", "<mods:partNumber>" + number + "<");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12", "7-8", "7/8", "52-1", "123-24", "XII", "5a", "[5]", "zvláštní číslo"})
  void takesWhatIssuesBear(String number) {
    assertThat(numbered(number).brief("mods.")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8-7", "3-1", "5-5", "125-24"})
  void aRangeRises(String number) {
    assertThat(numbered(number).brief("mods.")).containsExactly("warning mods.numbering " + number);
  }

  @Test
  void offersTheNumberWithoutItsCaption() {
    assertThat(numbered("č. 5").brief("mods.")).containsExactly("info mods.numbering č. 5");
    assertThat(numbered("č. 5").fixed("mods.numbering").text()).isEqualTo(Samples.issue().text());
  }
}
