package org.dmftools.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.RuleDataException;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.testing.SpoiltData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionSignsTest {
  @Test
  void theEvidenceOfEveryFamilyLoads() {
    assertThat(Families.judgedBy(DataFiles.BUNDLED))
        .allSatisfy(family -> assertThat(VersionSigns.of(family).oldWays()).isNotEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "upTo": "1.1"|"upTo": "1.0"|at oldWays > capitalised-page-types > upTo: expected one of
      "to": "2.3"|"to": "2.4"|at mods > 0 > to: expected one of
      ["TITLE"]|["TITUL"]|omission > levels > 0: expected one of TITLE,
      "lacks"|"lack"|unknown key "lack"
      "noPageRecords": true,|``|it needs exactly one of omission,
      """)
  void refusesASlip(String right, String wrong, String fault) {
    Family family = Families.judgedBy(SpoiltData.with("monograph/evidence", right, wrong)).get(0);

    assertThatThrownBy(() -> VersionSigns.of(family))
        .isInstanceOf(RuleDataException.class)
        .hasMessageStartingWith("dmf/monograph/evidence.json")
        .hasMessageContaining(fault);
  }
}
