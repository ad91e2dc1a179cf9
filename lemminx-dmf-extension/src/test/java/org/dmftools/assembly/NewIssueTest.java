package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Page;
import org.dmftools.serial.Designation;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewIssueTest {
  @TempDir Path folder;

  private Scans scans;

  @BeforeEach
  void copy() throws IOException {
    scans = Scans.copyInto(folder);
    scans.knowWorkshop();
  }

  static List<String> versions() {
    return FamilyVersion.familyNamed("periodical").versions();
  }

  /** Makes the package with that number. */
  private Cli run(int number, String flags, Object... more) {
    List<Object> all = new ArrayList<>(List.of(more));
    all.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(flags));
    all.addAll(List.of("--urnnbn", "urn:nbn:cz:" + name(number)));
    return scans.bare(all.toArray());
  }

  private static String name(int number) {
    return "tst001-00002" + number;
  }

  private Path pack(int number) {
    return scans.output().resolve(name(number));
  }

  private Cli first(String flags) {
    return run(
        1, flags, "--alto", scans.input().file("alto"), "--marc", scans.input().file("serial.txt"));
  }

  private Cli after(int number, String flags) {
    return run(number + 1, flags, "--alto", scans.input().file("alto"), "--after", pack(number));
  }

  private DmfDocument mets(int number) throws IOException {
    return Documents.read(pack(number).resolve("mets_" + name(number) + ".xml"));
  }

  private List<String> uuids(int number) throws IOException {
    return mets(number).records().stream()
        .limit(3)
        .map(record -> record.identifiers("uuid").get(0).value())
        .toList();
  }

  private String designation(int number) throws IOException {
    return mets(number).records().stream()
        .filter(record -> record.level().isNumbered())
        .map(Designation::new)
        .map(own -> (own.number() + " " + own.date() + " " + own.type()).strip())
        .collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void anIssueAndTheNextPassAsOneDelivery(String version) throws IOException {
    if (version.equals("1.4")) {
      new Pack(scans.output())
          .edit(
              ".dmf.json",
              "\"creator\"",
              "\"captureDevice\": \"reflection print scanner\", \"creator\"");
    }
    assertThat(
            first(
                    "--volume 5 --year 1925 --issue 1 --date 1.1925 --dmf-version periodical:"
                        + version)
                .err())
        .isEmpty();
    assertThat(after(1, "--date 1925-02-15").err()).isEmpty();

    Cli check = Cli.run("check", "--lang", "en", "--format", "json", scans.output());
    assertThat(check.findings())
        .filteredOn(finding -> !finding.get("severity").getAsString().equals("info"))
        .extracting(finding -> finding.get("message").getAsString())
        .isEmpty();
    assertThat(check.json().getAsJsonArray("packages").asList())
        .hasSize(2)
        .allSatisfy(
            pack -> {
              assertThat(pack.getAsJsonObject().get("profile").getAsString())
                  .contains(" " + version + " ");
              assertThat(pack.getAsJsonObject().get("validator").getAsString())
                  .isEqualTo(version.equals("1.5") ? "unknown" : "passes");
            });
    assertThat(designation(2)).isEqualTo("5 1925 / 2 15.02.1925 normal");
    assertThat(uuids(2).subList(0, 2)).isEqualTo(uuids(1).subList(0, 2));
    assertThat(mets(2).text()).doesNotContain(uuids(1).get(2), name(1));
  }

  @Test
  void aNewVolumeIsBegunOnlyWhenItIsNamed() throws IOException {
    first("--volume 5 --year 1925 --issue 11-12 --date 11.-12.1925");

    assertThat(after(1, "").err())
        .contains("--date", "dated 11.-12.1925", "Probably: 13")
        .doesNotContain("--volume");
    assertThat(after(1, "--date 01.1926").err())
        .contains("--volume", "Probably: 6", "--year", "Probably: 1926");
    assertThat(scans.made()).hasSize(1);

    assertThat(after(1, "--date 01.1926 --volume 6 --year 1926").exitCode()).isZero();
    assertThat(designation(2)).isEqualTo("6 1926 / 1 01.1926 normal");
    assertThat(uuids(2)).filteredOn(uuids(1)::contains).containsExactly(uuids(1).get(0));

    after(2, "--date 01.1926 --type special --issue -");
    assertThat(designation(3)).isEqualTo("6 1926 / 01.1926 special");
    assertThat(after(3, "--date 02.1926").err()).contains("--issue");
  }

  @Test
  void pagesRunOnWhereTheIssueBeforeRanOn() throws IOException {
    run(
        1,
        "--volume 5 --year 1925 --issue 2 --date 02.1925 --first-page 17",
        "--marc",
        scans.input().file("serial.txt"));
    run(2, "--date 03.1925", "--after", pack(1).resolve("mets_" + name(1) + ".xml"));
    after(2, "--date 04.1925");

    assertThat(mets(2).mainMets().pages()).extracting(Page::label).startsWith("[23]", "[24]");
    assertThat(mets(3).mainMets().pages())
        .extracting(Page::label)
        .as("the OCR knows better")
        .endsWith("5", "6");
  }

  @Test
  void anIssueGetsItsUrnNbnLater() throws IOException {
    first("--volume 5 --year 1925 --issue 1 --date 01.1925");
    Cli made =
        scans.bare("--alto", scans.input().file("alto"), "--after", pack(1), "--date", "02.1925");
    Path unnamed =
        scans
            .output()
            .resolve(
                scans.made().stream()
                    .filter(name -> !name.equals(name(1)))
                    .findFirst()
                    .orElseThrow());

    assertThat(made.out()).contains("errors: 1");
    assertThat(Cli.run("set-urnnbn", unnamed, "urn:nbn:cz:" + name(2)).err()).isEmpty();
    assertThat(Cli.run("check", "--lang", "en", scans.output()).out())
        .contains("errors: 0, warnings: 0, notices: 0");
  }

  @Test
  void whatCannotBeRightIsRefusedAndNothingIsWritten() throws IOException {
    assertThat(first("--volume 5 --year 1925 --issue 1 --date 30.2.1925").err())
        .contains("no such date");
    assertThat(first("--volume 5 --year 3.1925 --issue 1 --date 1925").err())
        .contains("volume's year");
    assertThat(first("--type nightly").err()).contains("evening");
    assertThat(scans.run("--issue", "1").err()).contains("only a periodical");
    assertThat(after(7, "--date 1925").err()).contains("does not exist");
    assertThat(
            run(2, "--date 1925", "--after", Samples.WORKSPACE.resolve("clean/package/" + Pack.ID))
                .err())
        .contains("neither");
    assertThat(scans.made()).isEmpty();

    first("--volume 5 --year 1925 --issue 1 --date 01.1925");
    assertThat(after(1, "--date 02.1925 --dmf-version periodical:2.2").err())
        .contains("dmf upgrade");
    assertThat(after(1, "--date 02.1925 --volume 5 --year 1925-1926").err())
        .contains("describe the volume alike");
    assertThat(
            run(2, "--date 1925", "--after", pack(1), "--marc", scans.input().file("serial.txt"))
                .err())
        .contains("not both");
    assertThat(scans.made()).hasSize(1);
  }
}
