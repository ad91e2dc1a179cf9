package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.dmftools.check.Finding;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Digests;
import org.dmftools.pack.OcrExport;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Families;
import org.dmftools.standard.Versions;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Scans;
import org.dmftools.testing.TiffFile;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NewBookTest {
  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void copy() throws IOException {
    scans = Scans.copyInto(folder);
  }

  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void conformingScansGiveAPackageThatPassesAndNeedsNoSeal(String version) throws IOException {
    scans.knowWorkshop();
    Pack pack = scans.make("--dmf-version", version);

    Cli check = Cli.run("check", "--format", "json", pack.folder());
    assertThat(Pack.brief(check)).as(check.out()).allMatch(finding -> finding.contains(" info "));
    assertThat(
            check
                .json()
                .getAsJsonArray("packages")
                .get(0)
                .getAsJsonObject()
                .get("validator")
                .getAsString())
        .isEqualTo(Versions.isBefore(version, "1.2") ? "unknown" : "passes");
    assertThat(pack.read("info_" + Scans.NAME + ".xml"))
        .contains("<metadataversion>" + version + "<");
    assertThat(Cli.run("seal", "--diff", pack.folder()).out()).isEmpty();
  }

  @Test
  void theOriginalsAreCopiedUntouchedAndTheOcrGivesLabelsAndText() throws IOException {
    Map<String, String> before = scans.input().snapshot();
    Pack pack = scans.make();

    assertThat(scans.input().snapshot()).isEqualTo(before);
    assertThat(pack.snapshot())
        .containsEntry("mastercopy/mc_" + Scans.NAME + "_0003.jp2", before.get("masters/0003.jp2"))
        .containsEntry("alto/alto_" + Scans.NAME + "_0003.xml", before.get("alto/0003.xml"));
    assertThat(Documents.read(pack.file(Scans.METS)).mainMets().pages())
        .extracting(page -> page.label() + " " + page.type())
        .containsExactly(
            "[1] titlePage",
            "[2] blank",
            "3 normalPage",
            "4 normalPage",
            "5 normalPage",
            "6 normalPage");
    assertThat(pack.read("txt/txt_" + Scans.NAME + "_0003.txt"))
        .startsWith("Na stráni nad")
        .endsWith("nesplete.\n\n3\n");
    assertThat(pack.read(Scans.AMD))
        .contains(
            "<mix:codec>Vlnka<",
            "<premis:object xsi:type=\"premis:file\" xmlns:premis=",
            "Name>Čtenář<",
            ">2023-06-05T10:01:30<",
            "nebyl při sestavení")
        .doesNotContain("tiff");
  }

  @Test
  void theScansAreDescribedByTheirTagsWhichStayText() throws IOException {
    scans.knowWorkshop();
    Path tiffs = Files.createDirectory(scans.input().file("tiff"));
    for (int page = 1; page <= 6; page++) {
      Files.write(
          tiffs.resolve("a&b " + page + ".TIF"),
          new TiffFile(page == 3 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
              .shorts(259, 5)
              .text(271, "<A\u0001&{B}>")
              .text(272, "DL 3000")
              .text(305, "Copinet v3.7")
              .text(306, "2021:03:04 05:06:07")
              .bytes());
    }
    Cli run = scans.run("--urnnbn", Scans.URN, "--scans", tiffs);
    Pack pack = scans.onlyPackage();

    assertThat(run.out()).contains("name the scanner \"DL 3000\"");
    assertThat(pack.findings()).isEmpty();
    assertThat(pack.read(Scans.AMD))
        .contains(
            Digests.md5(Files.readAllBytes(tiffs.resolve("a&b 3.TIF"))),
            ">a&amp;b 3.TIF<",
            ">image/tiff<",
            ">LZW<",
            "Manufacturer>&lt;A &amp;{B}&gt;<",
            "ModelNumber>3000<",
            "SerialNo>TST0001<",
            "VersionNo>3.7<",
            "dateTimeCreated>2021-03-04T05:06:07<")
        .doesNotContain("little endian", "nebyl při sestavení");
    assertThat(pack.read(Scans.AMD.replace("0003.", "0004."))).contains("little endian");
  }

  @Test
  void unknownDetailsAreOneFindingAndAreFilledInLater() throws IOException {
    Pack pack = scans.make();
    assertThat(pack.findings()).containsExactly("mets error package.workshop");
    assertThat(pack.live(Scans.AMD)).extracting(Finding::code).containsExactly("package.workshop");
    assertThat(scans.output().resolve(".dmf.json")).doesNotExist();

    scans.knowWorkshop();
    assertThat(Cli.run("check", "--lang", "en", pack.folder()).out())
        .contains("that the settings now have");
    assertThat(Cli.run("prepare", pack.folder()).exitCode()).isZero();

    assertThat(pack.findings()).isEmpty();
    assertThat(pack.read(Scans.AMD)).contains("ModelName>Listovač 100<", "agentName>Snímač 1.0<");
  }

  @Test
  void anotherProgramsPagesNeverGetOurDetails() throws IOException {
    scans.knowWorkshop();
    Pack pack = Pack.copyInto(scans.output());
    pack.edit(Pack.AMD, ">TST0001<", "><");

    assertThat(Cli.run("prepare", pack.folder()).exitCode()).isEqualTo(1);
    assertThat(pack.findings()).containsExactly("amd error value.empty");
  }

  @Test
  void anImageThatMissesTheProfileIsReportedAndDoesNotStopIt() throws IOException {
    scans.knowWorkshop();
    Files.write(
        scans.input().file("masters/0003.jp2"),
        Jp2File.sample(FileRole.MC, 3).with("layers", "3").bytes());
    Pack pack = scans.make();

    assertThat(pack.findings()).singleElement().asString().endsWith("image.profile");
    assertThat(pack.read(Scans.AMD)).contains("qualityLayers>3<");
  }

  @Test
  void withoutARecordTheLabelReachesThePagesOnceItIsTyped() throws IOException {
    scans.knowWorkshop();
    assertThat(scans.bare().exitCode()).isEqualTo(1);
    Pack pack = scans.onlyPackage();
    String name = scans.made().get(0);
    assertThat(pack.findings()).contains("mets error file.no-ocr", "mets error value.empty");
    assertThat(pack.file("alto")).doesNotExist();

    pack.edit("mets_" + name + ".xml", "LABEL=\"\"", "LABEL=\"Včely, 2021\"");
    assertThat(Cli.run("prepare", pack.folder()).exitCode()).isEqualTo(1);

    assertThat(pack.read("amdsec/amd_mets_" + name + "_0001.xml"))
        .contains("LABEL=\"Včely, 2021\"");
  }

  @Test
  void ocrInOtherEncodingsArrivesInUtf8() throws IOException {
    scans.knowWorkshop();
    Pack plain = scans.make();
    Map<String, String> wanted = plain.snapshot();
    Path texts = Files.move(plain.file("txt"), scans.input().file("txt"));
    plain.delete("");
    Map<Path, String> saved =
        Map.of(
            texts.resolve("txt_" + Scans.NAME + "_0003.txt"),
            "windows-1250",
            texts.resolve("txt_" + Scans.NAME + "_0004.txt"),
            "UTF-16",
            scans.input().file("alto/0003.xml"),
            "UTF-16",
            scans.input().file("alto/0004.xml"),
            "windows-1250");
    for (Map.Entry<Path, String> file : saved.entrySet()) {
      Files.writeString(
          file.getKey(),
          Files.readString(file.getKey()).replace("UTF-8", file.getValue()),
          Charset.forName(file.getValue()));
    }
    wanted.keySet().removeIf(path -> !path.matches("(alto|txt)/.*"));

    assertThat(scans.make("--txt", texts).snapshot()).containsAllEntriesOf(wanted);
  }

  @Test
  void aSplitWordIsInTheTextInBothHalvesAndWhole() {
    String alto =
        """
        <alto><Layout><Page><PrintSpace><ComposedBlock><TextBlock>
        <TextLine><String CONTENT="a"/><SP/><String CONTENT="vče" SUBS_TYPE="HypPart1" SUBS_CONTENT="včela"/><HYP CONTENT="¬"/></TextLine>
        <TextLine><String CONTENT="la" SUBS_TYPE="HypPart2" SUBS_CONTENT="včela"/></TextLine>
        </TextBlock></ComposedBlock></PrintSpace></Page></Layout></alto>""";

    assertThat(new OcrExport(XmlTree.parse(alto).root()).text()).isEqualTo("a vče-\nla [včela]\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      masters/0005.jp2|text|0005.jp2 is no JPEG 2000
      alto/0005.xml|<alto>|0005.xml is not well-formed
      alto/0005.xml|<other/>|0005.xml is not ALTO
      alto/0007.xml|<alto/>|(ALTO files): 0007.xml
      marc.xml|<other/>|MARC
      """)
  void badInputIsNamedAndLeavesNothing(String path, String content, String reason)
      throws IOException {
    scans.input().write(path, content);
    Cli run = scans.run();

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(scans.made()).isEmpty();
  }

  @Test
  void aPackageIsNeverOverwrittenOrNested() throws IOException {
    Pack pack = scans.make();
    Map<String, String> before = pack.snapshot();

    assertThat(scans.run("--urnnbn", Scans.URN).err()).contains("is not overwritten");
    assertThat(new Scans(scans.input(), pack.folder()).run().err())
        .contains("belongs to another package");
    assertThat(pack.snapshot()).isEqualTo(before);
  }

  @Test
  void theOutputMayLieInAnInputFolder() throws IOException {
    Scans inside = new Scans(scans.input(), scans.input().file("masters"));
    inside.knowWorkshop();

    assertThat(inside.run().exitCode()).isEqualTo(1);
    assertThat(inside.make().findings()).isEmpty();
  }

  @Test
  void cancellingLeavesNothingAndWhatAKilledRunLeftIsRemoved() throws IOException {
    Files.createDirectories(scans.output().resolve(".new-1.dmf-tmp/" + Scans.NAME + "/alto"));
    NewBook book =
        new NewBook(
            new BookOrder(
                scans.output(),
                Map.of(
                    PageInput.MASTERS,
                    scans.input().file("masters"),
                    PageInput.USER_COPIES,
                    scans.input().file("user-copies")),
                null,
                null,
                null),
            Settings.DEFAULTS);
    Workshop workshop =
        Workshop.UNKNOWN.with(WorkshopField.CREATOR, "A").with(WorkshopField.ARCHIVIST, "B");

    assertThatThrownBy(
            () ->
                book.write(
                    workshop,
                    (where, done, total) -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(scans.made()).isEmpty();
  }

  @Test
  void aRunningCommandsFolderIsLeftAlone() throws IOException {
    try (Staging other = Staging.in(scans.output(), () -> {})) {
      Path work = Files.createDirectory(other.resolve("work"));
      assertThat(scans.make().folder()).exists();
      assertThat(work).exists();
    }
  }
}
