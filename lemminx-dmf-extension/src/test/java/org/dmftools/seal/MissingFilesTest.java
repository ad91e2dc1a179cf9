package org.dmftools.seal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.Arranging;
import org.dmftools.book.BookChange;
import org.dmftools.edit.Edit;
import org.dmftools.pack.Digests;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seal creates what never existed, and refuses to hide what was lost. */
class MissingFilesTest {
  private static final String FILE = "%s_" + Scans.NAME + "_%04d.%s";

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void copy() throws IOException {
    scans = Scans.copyInto(folder);
  }

  private static void change(Pack pack, Function<Analysis, BookChange> change) throws IOException {
    Analysis mets = Documents.analyse(pack.file(Scans.METS), Settings.DEFAULTS);
    pack.write(Scans.METS, Edit.apply(mets.document().text(), change.apply(mets).edits()));
  }

  private void supplyScan(Pack pack, int number) throws IOException {
    Files.copy(
        scans.input().file("masters/0002.jp2"),
        pack.file(FILE.formatted("mastercopy/mc", number, "jp2")));
    Files.copy(
        scans.input().file("user-copies/0002.jp2"),
        pack.file(FILE.formatted("usercopy/uc", number, "jp2")));
    pack.write(
        FILE.formatted("alto/alto", number, "xml"),
        scans.input().read("alto/0002.xml").replace("NR=\"2\"", "NR=\"" + number + "\""));
  }

  @Test
  void anAddedScanGetsItsTextAndItsAmdMets() throws IOException {
    scans.knowWorkshop();
    Pack pack = scans.make();
    supplyScan(pack, 7);
    change(pack, mets -> Arranging.insert(mets, 6, 1, "blank", null));

    pack.seal();

    assertThat(pack.findings()).allMatch(finding -> finding.contains(" info "));
    assertThat(pack.read(FILE.formatted("amdsec/amd_mets", 7, "xml")))
        .contains(
            "PAGE0007",
            ">TST0001<",
            Digests.md5(Files.readAllBytes(scans.input().file("masters/0002.jp2"))));
  }

  @Test
  void aNewPageNeverInheritsTheFilesOfARemovedOne() throws IOException {
    Pack pack = scans.make();
    change(pack, mets -> Arranging.remove(mets, List.of(5)));
    pack.seal();
    supplyScan(pack, 7);

    change(pack, mets -> Arranging.insert(mets, 5, 1, "blank", null));
    pack.seal();

    assertThat(pack.read(Scans.METS))
        .contains(FILE.formatted("amd_mets", 7, "xml"))
        .doesNotContain(Scans.NAME + "_0006");
  }

  @Test
  void aLostAmdMetsIsMadeAnewOnlyOnceItsChecksumIsCleared() throws IOException {
    scans.knowWorkshop();
    Pack pack = scans.make();
    String md5 = Digests.md5(Files.readAllBytes(pack.file(Scans.AMD)));
    pack.delete("amdsec/amd_mets_" + Scans.NAME + "_0003.xml");
    assertThat(Cli.run("seal", pack.folder()).err()).contains(Scans.AMD);

    pack.edit(Scans.METS, md5, "");
    pack.seal();

    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aMainMetsWithImagesAndAltoIsEnough() throws IOException {
    scans.knowWorkshop();
    Pack pack = scans.make();
    for (String path :
        List.of("amdsec", "txt", "info_" + Scans.NAME + ".xml", "md5_" + Scans.NAME + ".md5")) {
      pack.delete(path);
    }
    pack.write(Scans.METS, pack.read(Scans.METS).replaceAll("(SIZE|CHECKSUM)=\"\\w+\"", "$1=\"\""));
    Map<String, String> before = pack.snapshot();
    assertThat(Cli.run("seal", "--diff", pack.folder()).out())
        .contains("+  <packageid>" + Scans.NAME);
    assertThat(pack.snapshot()).isEqualTo(before);

    pack.seal();

    assertThat(pack.findings()).isEmpty();
  }
}
