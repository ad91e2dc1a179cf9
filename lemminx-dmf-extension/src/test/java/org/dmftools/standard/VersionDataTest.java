package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.RuleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VersionDataTest {
  static List<String> versions() {
    return Profile.versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void namesOnlyRulesThatExist(String version) {
    assertThat(RuleFiles.object(RuleFiles.read("versions/" + version), "rules").keySet())
        .allSatisfy(code -> assertThat(Catalog.findRule(code)).isPresent());
  }

  /** A misspelt path in a delta would make a new row without a text. */
  @ParameterizedTest
  @MethodSource("versions")
  void everyRowHasItsText(String version) {
    List<String> tables =
        new ArrayList<>(
            List.of(
                "mets/main",
                "mets/page",
                "info/info",
                "alto/page",
                "mix/image",
                "premis/object",
                "premis/event",
                "rights/copyright"));
    Old.LEVELS.kinds().stream().map(RecordKind::table).forEach(tables::add);
    for (String table : tables) {
      for (String rules : List.of("aacr", "rda")) {
        assertTexts(Profile.of(version).table(table, rules, "scan").root(), rules + " ", 6);
      }
    }
  }

  private static void assertTexts(Row row, String path, int depth) {
    assertThat(row.text()).as("%s%s", path, row).isNotBlank();
    if (depth > 0) {
      Stream.concat(row.attributes().stream(), row.children().stream())
          .forEach(child -> assertTexts(child, path + row.step() + "/", depth - 1));
    }
  }

  @Test
  void versionsStandInTheOrderOfPublication() {
    assertThat(versions()).isSortedAccordingTo(Versions.ORDER);
    assertThat(versions())
        .allSatisfy(v -> assertThat(Versions.currentIn(Profile.of(v).published())).isEqualTo(v));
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
    assertThat(Versions.nearest(written)).isEqualTo(Optional.ofNullable(nearest));
  }
}
