package org.dmftools.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionChoiceTest {
  @TempDir Path folder;

  private static String choice(Analysis analysis) {
    return analysis.version().version() + " " + analysis.version().reason().in(Language.EN);
  }

  private static String choice(Path file) throws IOException {
    return choice(Documents.analyse(file, Settings.DEFAULTS));
  }

  private static Doc record(String attributes, String content) {
    return Doc.of(
        "<mods xmlns='http://www.loc.gov/mods/v3' %s>%s</mods>".formatted(attributes, content));
  }

  @ParameterizedTest
  @CsvSource({
    "1.1,1.1",
    "1.1.1,1.1.1",
    "1.1.2,1.1.2",
    "1.1.3,1.1.3",
    "1.2,1.2",
    "1.3,1.3",
    "1.3.1,1.3.1",
    "1.3.2,1.3.2",
    "1.4,1.4",
    "2.0,2.1",
    "2.1,2.1",
    "2.2,2.2",
    "2.3,2.3"
  })
  void eachSampleIsDetectedAndLawful(String sample, String detected) {
    Doc book = VersionSamples.undeclared(sample);
    assertThat(book.analysis().version().version()).isEqualTo(detected);
    assertThat(book.brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <mets:dmdSec ID="MODSMD_PAGE_0002".*?</mets:dmdSec>    | ''
          <mets:dmdSec ID="MODSMD_PAGE_0001".*</mets:dmdSec>     | ''
          <mods:descriptionStandard>.*?</mods:descriptionStandard> | ''
          version="3.6"                                          | version="3.8"
          version="3.6"                                          | version="3.5"
          MDTYPEVERSION="3.6"                                    | MDTYPEVERSION="3.5"
          <mods:publisher>                                       | <mods:agent/>$0
          "pageNumber"                                           | "page number"
          TYPE="frontCover"                                      | TYPE="FrontCover"
          """)
  void oneFaultDoesNotChangeTheVersion(String regex, String replacement) {
    assertThat(choice(Samples.book().replaceMatch(regex, replacement).analysis()))
        .isEqualTo("2.1 from the content: MODS 3.6");
  }

  @Test
  void anOldVersionMayBeUsedLate() {
    Doc late = Doc.of(VersionSamples.undeclared("1.4").text().replace("2021-03", "2024-03"));
    assertThat(choice(late.analysis()))
        .isEqualTo("1.4 from the content: the spelling \"page number\"");
    Doc pageless =
        Doc.of(
            VersionSamples.undeclared("1.2")
                .text()
                .replace("2016-03", "2024-03")
                .replace("\"3.5\"", "\"3.6\""));
    assertThat(choice(pageless.analysis()))
        .isEqualTo("1.3.2 from the content: pages have no records");
  }

  @Test
  void aRecordByItselfIsJudgedByWhatItShows() {
    String volume = "ID='MODS_VOLUME_0001' ";
    String standard = "<recordInfo><descriptionStandard>aacr</descriptionStandard></recordInfo>";
    assertThat(choice(record(volume, standard).analysis())).isEqualTo("2.1 the default version");
    assertThat(choice(record(volume, "").analysis())).startsWith("2.0");
    assertThat(choice(record(volume + "version='3.5'", standard).analysis())).startsWith("1.2");
    assertThat(choice(record(volume, "<originInfo><agent/></originInfo>").analysis()))
        .startsWith("2.3");
    assertThat(choice(record("ID='MODS_CHAPTER_0001'", "").analysis())).startsWith("1.1.3");
  }

  @Test
  void theSettingOutranksInfoWhichOutranksTheContent() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.INFO, ">2.1<", ">2.0<");
    for (String file : List.of(Pack.METS, Pack.INFO, Pack.ALTO, Pack.AMD)) {
      assertThat(choice(pack.file(file))).isEqualTo("2.0 from " + Pack.INFO);
    }
    assertThat(
            Cli.run(
                    "check",
                    "--lang",
                    "en",
                    "--format",
                    "json",
                    "--dmf-version",
                    "1.4",
                    pack.file(Pack.METS))
                .out())
        .contains("DMF 1.4", "from the settings");
    pack.delete(Pack.INFO);
    assertThat(choice(pack.file(Pack.METS))).isEqualTo("2.1 from the content: MODS 3.6");
    assertThat(choice(pack.file(Pack.ALTO))).isEqualTo("2.1 from the content of " + Pack.METS);
  }

  @Test
  void followsAChangeOnDisk() throws IOException {
    Pack pack = Pack.copyInto(folder);
    Files.setLastModifiedTime(pack.file(Pack.INFO), FileTime.fromMillis(0));
    assertThat(choice(pack.file(Pack.METS))).startsWith("2.1");
    for (String version : List.of("2.0", "1.4")) {
      pack.edit(Pack.INFO, "(?<=<metadataversion>)[^<]*", version);
      assertThat(choice(pack.file(Pack.METS))).startsWith(version);
    }
  }

  @Test
  void theInfoOfAnotherStandardIsNotOurs() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.write("book.xml", Samples.book().text());
    pack.edit(Pack.INFO, ">2.1<", ">1.7<");
    pack.edit(Pack.METS, "TYPE=\"Monograph\"", "TYPE=\"Periodical\"");
    assertThat(choice(pack.file("book.xml"))).isEqualTo("2.1 from the content: MODS 3.6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.0|1.1", "2.4|2.3", "3.0|2.3", "2,1|2.1", "nová|2.0"})
  void anUnknownVersionGivesOneNotice(String written, String used) {
    Doc book = VersionSamples.under(written, VersionSamples.undeclared(used));
    assertThat(book.brief()).containsExactly("info version.unknown");
    assertThat(book.message("version.unknown"))
        .contains(written, "DMF " + (written.equals("nová") ? "2.1" : used));
  }

  @Test
  void aPackageHasOneNotice() throws IOException {
    Pack pack = Pack.copyInto(folder);
    assertThat(
            Pack.brief(Cli.run("check", "--format", "json", "--dmf-version", "2,1", pack.folder())))
        .singleElement()
        .asString()
        .contains("version.unknown");
    pack.edit(Pack.INFO, ">2.1<", ">2,1<");
    assertThat(pack.findings()).singleElement().asString().contains("version.unknown");
    assertThat(Cli.run("check", pack.file(Pack.METS)).out()).contains("version.unknown");
  }
}
