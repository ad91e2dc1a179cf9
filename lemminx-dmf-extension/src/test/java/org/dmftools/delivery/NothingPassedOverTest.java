package org.dmftools.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit code 0 means that everything was checked. */
class NothingPassedOverTest {
  @TempDir Path delivery;
  private Pack whole;

  @BeforeEach
  void deliverOneSoundPackage() throws IOException {
    whole = Pack.copyInto(delivery.resolve("a"));
  }

  private Path create(String path) throws IOException {
    Path file = delivery.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.write(file, new byte[] {'P', 'K', 3, 4, 0, 0});
  }

  private void assertNotChecked(Path given, Path named, String why) {
    Cli run = Cli.run("check", "--lang", "en", "--format", "json", given);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().getAsJsonArray("failures"))
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.getAsJsonObject().get("path").getAsString())
                  .isEqualTo(named.toString());
              assertThat(failure.getAsJsonObject().get("message").getAsString())
                  .contains("not checked", why);
            });
    assertThat(Pack.brief(run)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'info mets md5', no main METS",
    "'info mets md5 mastercopy usercopy txt amdsec', no main METS",
    "'info mets md5 alto usercopy txt amdsec', no main METS",
    "'info mets alto mastercopy usercopy txt amdsec', MD5 file",
    "'mets md5 alto mastercopy usercopy txt amdsec', named like a package",
    "'info mets md5 alto mastercopy usercopy txt amdsec', named like a package"
  })
  void anInterruptedCopyIsReportedOnce(String missing, String why) throws IOException {
    Pack part = Pack.copyInto(delivery.resolve("b"));
    for (String name : missing.split(" ", -1)) {
      part.delete(
          Map.of("info", Pack.INFO, "mets", Pack.METS, "md5", Pack.MD5).getOrDefault(name, name));
    }
    assertNotChecked(delivery, part.folder(), why);
    assertThat(Cli.run("seal", delivery).exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b/0001.JP2", "b/scan.tif", "b/cover.jpg"})
  void aFolderOfImagesIsReported(String image) throws IOException {
    assertNotChecked(delivery, create(image).getParent(), "holds images");
    assertThat(Cli.run("seal", delivery).exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.7z.001", "b.tar.gz", "b.rar", "b.zip.part", "b.zip.tmp"})
  void anArchiveIsReportedFoundOrNamed(String name) throws IOException {
    Path archive = create(name);
    assertNotChecked(delivery, archive, "Unpack");
    assertNotChecked(archive, archive, "Unpack");
    for (String command : List.of("seal", "fix")) {
      Cli run = Cli.run(command, "--lang", "en", delivery);
      assertThat(run.exitCode()).isZero();
      assertThat(run.err()).contains(archive + ": left out");
    }
  }

  @Test
  void aMetsLeftAloneInItsPackagesFolderFailsADeliveryButPassesByItself() throws IOException {
    Path folder = Files.createDirectory(delivery.resolve(Pack.ID));
    Files.copy(whole.file(Pack.METS), folder.resolve(Pack.METS));
    assertThat(Pack.brief(Cli.run("check", "--format", "json", delivery)))
        .containsExactly("mets error package.incomplete");
    assertThat(Cli.run("check", folder).exitCode()).isZero();
  }

  @Test
  void whatComesWithADeliveryIsNoBook() throws IOException {
    for (String name :
        List.of("invoice.pdf", "logo.png", "all.md5", "txt/readme.txt", ".git/a.zip")) {
      create(name);
    }
    Files.createDirectory(delivery.resolve("set-volume"));
    assertThat(Cli.run("check", delivery).exitCode()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkThatIsNotFollowedIsReportedUnlessItsTargetWasSearched(@TempDir Path elsewhere)
      throws IOException {
    Files.createSymbolicLink(delivery.resolve("latest"), delivery.resolve("a"));
    assertThat(Cli.run("check", delivery).exitCode()).isZero();
    Path link =
        Files.createSymbolicLink(
            delivery.resolve("more"), Files.createDirectory(elsewhere.resolve("x")));
    assertNotChecked(delivery, link, "link");
    Files.delete(elsewhere.resolve("x"));
    assertNotChecked(delivery, link, "target is missing");
  }

  @ParameterizedTest
  @CsvSource({
    Pack.MD5 + ", MD5 file",
    Pack.IMAGE + ", Images are checked with",
    Pack.TXT + ", OCR text"
  })
  void aFileThatIsJudgedOnlyWithItsPackageSaysSo(String path, String why) {
    assertNotChecked(whole.file(path), whole.file(path), why);
    Cli fix = Cli.run("fix", "--lang", "en", whole.file(path));
    assertThat(fix.exitCode()).isEqualTo(2);
    assertThat(fix.err()).contains("not checked", why);
  }

  @ParameterizedTest
  @CsvSource({
    "pom.xml, <project/>, <project>",
    "a.xml, <mets xmlns='urn:x'/>, urn:x",
    "info.xml, <info xmlns='urn:x'><packageid/></info>, not an info.xml",
    "a.pdf, %PDF-1.4, not XML",
    "b, '', not XML"
  })
  void otherContentIsNotCheckedAndGetsNoCountOfErrors(String name, String text, String why)
      throws IOException {
    Path file = Files.writeString(delivery.resolve(name), text);
    assertNotChecked(file, file, why);
    assertThat(Cli.run("check", file).out()).isEmpty();
  }

  @Test
  void aMetsIsJudgedUnderAnyName() throws IOException {
    Path copy = Files.copy(whole.file(Pack.METS), delivery.resolve("mets.txt"));
    assertThat(Cli.run("check", copy).exitCode()).isZero();
  }

  @Test
  void aCataloguesRecordIsJudgedAsAVolumeWhenNamedButNeverRewritten() throws IOException {
    String record =
        "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>A</title></titleInfo></mods>";
    Path file = Files.writeString(delivery.resolve("record.xml"), record);
    assertThat(Cli.run("check", delivery).exitCode()).isZero();
    Cli run = Cli.run("check", file);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("svazek", "[element.missing]");
    assertThat(Cli.run("fix", file).err()).contains("MODS_VOLUME_0001");
    assertThat(file).hasContent(record);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<titleInfo><title>A</title></titleInfo><originInfo><issuance>continuing</issuance></originInfo>",
        "<titleInfo><title>A</title></titleInfo><genre>sound recording</genre>",
        "<part type='normalPage'><detail type='pageNumber'><number>1</number></detail></part>"
      })
  void aRecordOfSomethingElseIsNotTakenForAVolume(String content) throws IOException {
    Path file =
        Files.writeString(
            delivery.resolve("record.xml"),
            "<mods xmlns='http://www.loc.gov/mods/v3'>" + content + "</mods>");
    assertNotChecked(file, file, "level of a monograph");
  }

  @Test
  void noBookOfANamedCollectionIsSkipped() throws IOException {
    String title = "<titleInfo><title>A</title></titleInfo>";
    Path file =
        Files.writeString(
            delivery.resolve("records.xml"),
            "<modsCollection xmlns='http://www.loc.gov/mods/v3'><mods ID='MODS_VOLUME_0001'>"
                + title
                + "</mods>\n<mods>"
                + title
                + "</mods></modsCollection>");
    assertThat(Cli.run("check", file).out()).contains("records.xml:2:2: chyba");
  }

  @Test
  void aSoundRecordingIsCalledNotCheckedAndNotClean() throws IOException {
    whole.edit(Pack.METS, "TYPE=\"Monograph\"", "TYPE=\"Sound recording\"");
    Cli text = Cli.run("check", "--lang", "en", "--severity", "error", delivery);
    assertThat(text.exitCode()).isZero();
    assertThat(text.out()).contains(whole.folder() + " was not checked");
    assertThat(Cli.run("check", "--lang", "en", "--format", "html", delivery).out())
        .contains("were not checked");
    assertThat(Cli.run("check", "--format", "json", delivery).out())
        .contains("\"checked\": false")
        .doesNotContain("\"checked\": true");
    assertNotChecked(whole.file(Pack.ALTO), whole.file(Pack.ALTO), "sound recording");
  }
}
