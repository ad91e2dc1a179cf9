package org.dmftools.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.PackageCheck;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.report.PackageReport;
import org.dmftools.settings.Settings;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other files say is read before the checks run, through a store, and only as needed. */
class SurroundingsTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private void damage() throws IOException {
    pack.edit(Pack.INFO, ">2.1<", ">2.0<");
    pack.edit(Pack.INFO, "(?<=<titleid type=\"urnnbn\">)[^<]*", "urn:nbn:cz:tst001-000009");
    pack.edit(Pack.AMD, "SEQ=\"3\"", "SEQ=\"4\"");
    pack.edit(Pack.METS, "BEGIN=\"[^\"]*", "BEGIN=\"nowhere");
    pack.write(Pack.TXT, "\0\0\0\0");
    pack.delete(Pack.IMAGE);
    pack.write("stray.doc", "");
  }

  private static List<String> said(Analysis analysis) {
    return Engine.check(analysis).stream()
        .map(finding -> finding.code() + " " + finding.message().in(Language.EN))
        .toList();
  }

  private Analysis surrounded(String path) throws IOException {
    PackageReader reader = Packages.ON_DISK.live(Packages.ON_DISK.at(pack.folder()).orElseThrow());
    return reader.surround(Documents.analyse(pack.file(path), Settings.DEFAULTS), () -> {});
  }

  @ParameterizedTest
  @CsvSource({
    Pack.METS + ", package.alto-block",
    Pack.METS + ", holds zeros",
    Pack.METS + ", package.missing",
    Pack.AMD + ", file.sequence",
    Pack.INFO + ", info.titleid",
    Pack.INFO + ", package.stray"
  })
  void findingsOutliveTheFolder(String path, String fromOtherFiles) throws IOException {
    damage();
    List<String> before = said(surrounded(path));
    Analysis unchecked = surrounded(path);

    pack.delete("");

    assertThat(before).anyMatch(finding -> finding.contains(fromOtherFiles));
    assertThat(said(unchecked)).isEqualTo(before);
    Analysis edited = unchecked.withText(unchecked.document().text() + "\n");
    assertThat(said(edited)).isEqualTo(before);
    assertThat(edited.standard().version()).isEqualTo("2.0");
  }

  @Test
  void aPackageInAnotherStoreGetsTheSameFindings() throws IOException {
    damage();
    pack.edit(Pack.MD5, "^.", "x");
    MemoryStore store = new MemoryStore(pack);
    List<String> onDisk = checkWhole(Packages.ON_DISK, pack.folder());

    pack.delete("");

    assertThat(onDisk)
        .anyMatch(finding -> finding.contains("checksum.syntax"))
        .anyMatch(finding -> finding.contains("package.text-encoding"));
    assertThat(checkWhole(new Packages(store), store.folder())).isEqualTo(onDisk);
  }

  private static List<String> checkWhole(Packages packages, Path where) throws IOException {
    Failures failures = new Failures(Language.EN);
    PackageReader reader = packages.whole(packages.at(where).orElseThrow());
    PackageReport report =
        new PackageCheck(reader, Settings.DEFAULTS, ProgressListener.NONE, failures)
            .run(mets -> {});
    assertThat(failures.all()).isEmpty();
    return report.files().stream()
        .flatMap(
            file ->
                file.findings().stream()
                    .map(
                        finding -> file.profile() + " " + finding.rule() + " " + finding.message()))
        .toList();
  }

  @Test
  void anOpenFileReadsWhatItsChecksNeedAndThatOnce() throws IOException {
    pack.write(Pack.TXT, "corrected");
    MemoryStore store = new MemoryStore(pack);
    Packages packages = new Packages(store);
    PackageReader reader = packages.live(packages.at(store.folder()).orElseThrow());
    Analysis mets =
        packages.analyse(
            DmfDocument.parse(pack.read(Pack.METS), store.folder().resolve(Pack.METS)),
            Settings.DEFAULTS);
    var unused = store.takeOpened();

    assertThat(said(reader.surround(mets, () -> {})))
        .singleElement()
        .asString()
        .startsWith("package.size");
    assertThat(store.takeOpened())
        .contains(Pack.TXT)
        .allMatch(path -> path.equals(Pack.TXT) || path.startsWith("alto/"));

    Analysis edited =
        packages.analyse(
            mets.document().withText(mets.document().text() + "\n"), Settings.DEFAULTS);
    assertThat(said(reader.surround(edited, () -> {}))).hasSize(1);
    assertThat(store.takeOpened()).isEmpty();
  }
}
