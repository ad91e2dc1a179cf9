package org.dmftools.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DocumentKind;
import org.dmftools.report.FileReport;
import org.dmftools.report.PackageReport;
import org.dmftools.report.PageReport;
import org.dmftools.report.RunReport;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryCheckTest {
  @TempDir Path folder;

  private RunReport run() {
    SettingsLookup lookup = new SettingsLookup(Settings.DEFAULTS, new JsonObject());
    return new DeliveryCheck(lookup, Language.EN, ProgressListener.NONE).run(List.of(folder));
  }

  @Test
  void aDeliveryHasASummaryForEachPackageInOrder() throws IOException {
    Pack.copyInto(folder.resolve("b")).delete(Pack.IMAGE);
    Pack.copyInto(folder.resolve("a"));
    Files.copy(Samples.path("clean/map"), folder.resolve("map.xml"));
    Files.writeString(folder.resolve("pom.xml"), "<project/>");
    Files.writeString(folder.resolve("empty.xml"), "");
    RunReport report = run();
    assertThat(report.packages())
        .extracting(pack -> pack.count(Severity.ERROR))
        .containsExactly(0L, 1L);
    assertThat(report.looseFiles())
        .singleElement()
        .satisfies(file -> assertThat(file.findings()).isEmpty());
    Cli text = Cli.run("check", folder);
    assertThat(text.exitCode()).isEqualTo(1);
    assertThat(text.out()).containsSubsequence("strany: 4, chyby: 0", "strany: 4, chyby: 1");
    assertThat(text.err()).isEmpty();
  }

  @Test
  void pagesCarryTheirGravestFinding() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.delete("txt/txt_" + Pack.ID + "_0002.txt");
    pack.edit(Pack.ALTO, "</alto>", "</atlo>");
    List<PageReport> pages = run().packages().get(0).pages();
    assertThat(pages)
        .extracting(PageReport::worst)
        .containsExactly(null, Severity.ERROR, Severity.ERROR, null);
    assertThat(pages.get(2).typeName()).isEqualTo("normální strana");
  }

  @Test
  void aNamedFileIsCheckedByItself() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.delete("mastercopy");
    assertThat(
            Cli.run("check", pack.file(Pack.METS), pack.file(Pack.INFO), pack.file(Pack.AMD))
                .exitCode())
        .isZero();
  }

  @Test
  void aMissingPathIsReportedAndTheRestGoOn() throws IOException {
    Cli run =
        Cli.run(
            "check", "--format", "json", folder.resolve("absent"), Pack.copyInto(folder).folder());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("absent", "neexistuje");
    assertThat(run.json().getAsJsonArray("packages")).hasSize(1);
    assertThat(run.json().getAsJsonArray("failures")).hasSize(1);
  }

  @Test
  void aFileThatVanishesIsReportedAndTheRestGoOn() throws IOException {
    Pack pack = Pack.copyInto(folder);
    PackageReader state = Packages.ON_DISK.whole(Packages.ON_DISK.at(pack.folder()).orElseThrow());
    pack.delete(Pack.IMAGE);
    Failures failures = new Failures(Language.EN);
    PackageReport report =
        new PackageCheck(state, Settings.DEFAULTS, ProgressListener.NONE, failures).run(mets -> {});
    assertThat(failures.all())
        .extracting(RunReport.Failure::path)
        .containsExactly(pack.file(Pack.IMAGE).toString());
    assertThat(report.files()).hasSize(11);
  }

  @Test
  void cancellationStopsTheCheck() throws IOException {
    PackageReader state =
        Packages.ON_DISK.whole(Packages.ON_DISK.at(Pack.copyInto(folder).folder()).orElseThrow());
    ProgressListener cancelling =
        (where, done, total) -> {
          throw new CancellationException();
        };
    PackageCheck check =
        new PackageCheck(state, Settings.DEFAULTS, cancelling, new Failures(Language.EN));
    assertThatThrownBy(() -> check.run(mets -> {})).isInstanceOf(CancellationException.class);
  }

  @Test
  void aFolderWithNothingToCheckSaysSo() throws IOException {
    Files.writeString(folder.resolve("pom.xml"), "<project/>");
    Cli run = Cli.run("check", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("žádný balíček");
  }

  @Test
  void faultySettingsAreReportedOnce() throws IOException {
    Pack.copyInto(folder.resolve("a"));
    Pack.copyInto(folder.resolve("b"));
    Files.writeString(folder.resolve(".dmf.json"), "{\"langauge\": \"en\"}");
    RunReport report = run();
    assertThat(report.failures()).hasSize(1);
    assertThat(report.packages()).hasSize(2);
  }

  @Test
  void anotherStandardGetsOneLineAndItsOtherFilesNothing() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.METS, "TYPE=\"Monograph\"", "TYPE=\"Sound recording\"");
    pack.edit(Pack.AMD, "TYPE=\"Monograph\"", "TYPE=\"Sound recording\"");
    pack.edit(Pack.INFO, "<created>", "<wrong/>$0");
    pack.edit(Pack.ALTO, "<Layout", "<wrong/>$0");
    assertThat(pack.findings()).containsExactly("mets info document.out-of-scope");
    for (String path : List.of(Pack.INFO, Pack.ALTO, Pack.AMD)) {
      assertThat(Pack.brief(Cli.run("check", "--format", "json", pack.file(path)))).isEmpty();
      assertThat(Documents.open(XmlTree.parse(pack.read(path)), pack.file(path), null).kind())
          .isEqualTo(DocumentKind.FOREIGN);
    }
  }

  @Test
  void aLooseAltoIsOursByItsNameOrWhenAskedFor() throws IOException {
    String alto = Pack.copyInto(folder.resolve("a")).read(Pack.ALTO);
    Path other = Files.writeString(folder.resolve("page1.xml"), alto);
    assertThat(Documents.open(XmlTree.parse(alto), other, null).kind())
        .isEqualTo(DocumentKind.FOREIGN);
    assertThat(Documents.open(XmlTree.parse(alto), folder.resolve("alto_1.xml"), null).kind())
        .isEqualTo(DocumentKind.ALTO);
    assertThat(Documents.read(other).kind()).isEqualTo(DocumentKind.ALTO);
  }

  @Test
  void aFaultOfEveryPageFileIsShownOnce() throws IOException {
    Pack pack = Pack.copyInto(folder);
    for (int page = 1; page <= 4; page++) {
      Files.write(pack.file(Pack.TXT.replace("0003", "000" + page)), new byte[] {(byte) 0x9e});
    }
    pack.seal();
    assertThat(Cli.run("check", folder).out())
        .containsOnlyOnce("[package.text-encoding]")
        .contains("4×", "chyby: 4");
  }

  @Test
  void whatTheBooksShowAboutEachOtherStandsInTheirMainMets() throws IOException {
    List<Pack> packs =
        List.of(Pack.copyInto(folder.resolve("a")), Pack.copyInto(folder.resolve("b")));
    Files.writeString(folder.resolve(".dmf.json"), "{\"ruleSets\": [\"cpk\"]}");

    assertThat(run().packages().stream().flatMap(pack -> pack.files().stream()))
        .filteredOn(
            file ->
                file.findings().stream()
                    .anyMatch(finding -> finding.rule().equals("cpk.identifier-shared")))
        .extracting(FileReport::path)
        .containsExactlyElementsOf(
            packs.stream().map(pack -> pack.file(Pack.METS).toString()).toList());
  }

  @Test
  void differentVolumesDoNotShareAnIdentifier() throws IOException {
    String book = Samples.book().text();
    Files.writeString(folder.resolve("mets_a.xml"), book);
    Files.writeString(folder.resolve("mets_copy.xml"), book);
    assertThat(Pack.brief(Cli.run("check", "--format", "json", folder))).isEmpty();

    Files.delete(folder.resolve("mets_copy.xml"));
    String map = Samples.load("clean/map").text();
    Files.writeString(
        folder.resolve("mets_b.xml"), map.replaceAll("tst001-\\d{6}", "tst001-000001"));
    for (Cli run :
        List.of(
            Cli.run("check", "--format", "json", folder),
            Cli.run("check", "--format", "json", "--rule-set", "cpk", folder))) {
      assertThat(Pack.brief(run))
          .containsExactly(
              "mets warning identifier.duplicate", "mets warning identifier.duplicate");
    }
  }
}
