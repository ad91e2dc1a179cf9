package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionDataTest {
  private final Family family = Families.primary();

  @Test
  void versionsStandInTheOrderOfPublication() {

    assertThat(family.versions())
        .allSatisfy(
            v -> assertThat(family.versionCurrentIn(family.at(v).published())).isEqualTo(v));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0|1.1",
        "0.4|1.1",
        "2.4|2.3",
        "3.0|2.3",
        "2,1|2.1",
        "2|2.0",
        "1.3.3|1.3.2",
        "1.5|1.4",
        "DMF 1.3|1.3",
        "2.1.0|2.1",
        "99999999999|2.3",
        "nejnovější|"
      })
  void findsTheNearest(String written, String nearest) {
    assertThat(family.nearestVersion(written)).isEqualTo(Optional.ofNullable(nearest));
  }
}
