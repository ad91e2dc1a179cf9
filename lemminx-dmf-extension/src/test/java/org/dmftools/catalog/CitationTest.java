package org.dmftools.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DMF 1.4, METS                  | DMF § 1.4, METS
          DMF 7.3.1.6, PPM 1.2           | DMF § 7.3.1.6, PPM § 1.2
          DMF 5.1, 5.8                   | DMF § 5.1, 5.8
          DMF § 1.4                      | DMF § 1.4
          DMF v2.3 (Komplexní validátor) | DMF v2.3 (Komplexní validátor)
          XML 1.0                        | XML 1.0
          DMF 2.sch, titles              | DMF 2.sch, titles
          """)
  void onlyTheNumberOfAClauseGetsTheSign(String clause, String shown) {
    assertThat(Citation.of(clause)).isEqualTo(shown);
  }
}
