package org.dmftools.rule.validator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Forecast;
import org.dmftools.check.Finding;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The validator's demands differ by level and by version, and so does the forecast. */
class LevelsAndVersionsTest {
  private static List<String> rejected(Doc doc) {
    return doc.findings().stream()
        .filter(Finding::isRejected)
        .map(Finding::code)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.2", "1.3", "1.3.1", "1.3.2", "1.4", "2.0", "2.1", "2.2", "2.3"})
  void theSampleOfEachVersionPasses(String version) throws IOException {
    assertThat(rejected(VersionSamples.of(version))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      set-aacr          | 2.1   | (MODS_SUPPL.*?<mods:name) type="personal"  | $1                   | validator.missing
      set-aacr          | 2.3   | (MODS_SUPPL.*?<mods:name) type="personal"  | $1                   | ''
      set-aacr          | 2.1   | (MODS_CHAP.*?<mods:name) type="personal"   | $1                   | ''
      set-aacr          | 2.1   | (DCMD_CHAP.*?)<dc:language>cze</dc:language> | $1                 | dc.value-missing
      set-aacr          | 2.1   | (DCMD_PICT.*?)(<dc:type>)                  | $1<dc:subject/>$2    | validator.empty
      set-aacr          | 2.1   | (DCMD_PAGE.*?)(<dc:type>)                  | $1<dc:subject/>$2    | ''
      single-volume-rda | 2.1   | (manufacture">.*?)<mods:issuance>.*?issuance> | $1                | validator.missing
      single-volume-rda | 2.3   | (manufacture">.*?)<mods:issuance>.*?issuance> | $1                | ''
      single-volume-rda | 2.1   | (ID="MODS_PAGE_0001")                      | $1 colour="red"      | schema.attribute
      single-volume-rda | 1.2   | (ID="MODS_PAGE_0001")                      | $1 colour="red"      | ''
      """)
  void aChangeIsRejectedOnlyWhereAProfileRefusesIt(
      String sample, String version, String regex, String replacement, String rule)
      throws IOException {
    Doc clean = Samples.load("clean/" + sample).withSettings("{version: '" + version + "'}");
    Doc changed = clean.replaceMatch(regex, replacement);
    List<String> added =
        new ArrayList<>(
            changed.findings().stream().filter(Finding::isRejected).map(Finding::code).toList());
    clean.findings().stream().filter(Finding::isRejected).map(Finding::code).forEach(added::remove);
    assertThat(String.join(" ", added)).isEqualTo(rule);
  }

  @Test
  void aVersionWithoutAProfileHasNoForecast() throws IOException {
    Doc old = VersionSamples.of("1.1.3").without("mods:title");
    assertThat(old.findings())
        .isNotEmpty()
        .allMatch(finding -> finding.validator() == Forecast.UNKNOWN);
  }

  @Test
  void anIdentifierThatNoTitleIdListsIsNotBlamedForARepeatedOne(@TempDir Path folder)
      throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.INFO, "(<titleid type=\"urnnbn.*?</titleid>).*</titleid>", "$1$1");
    assertThat(
            Pack.brief(Cli.run("check", "--judge", "validator", "--format", "json", pack.folder())))
        .containsExactly("info warning validator.info");
  }
}
