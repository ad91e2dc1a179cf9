package org.dmftools.rule.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.Pack.INFO;
import static org.dmftools.testing.Pack.MD5;
import static org.dmftools.testing.Pack.METS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.Packages;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second MD5 file, METS or info.xml is a stray, and never takes the place of the right one. */
class RivalFilesTest {
  private Pack pack;

  @BeforeEach
  void copy(@TempDir Path temporary) throws IOException {
    pack = Pack.copyInto(temporary);
  }

  private List<String> ownFiles() {
    PackageRoot root = Packages.ON_DISK.at(pack.folder()).orElseThrow();
    return Arrays.asList(root.info(), root.mets(), root.md5());
  }

  @ParameterizedTest
  @CsvSource({
    "zz.md5,",
    "md5_b.md5,",
    "md5_b.md5," + MD5,
    "mets.xml,",
    "mets_b.xml," + METS,
    "info.xml,",
    "info.xml," + INFO,
    "info_b.xml," + INFO
  })
  void aRivalIsAStrayBeforeAndAfterSealing(String rival, String copyOf) throws IOException {
    String text = copyOf == null ? "" : pack.read(copyOf);
    pack.write(rival, text);
    assertThat(ownFiles()).containsExactly(INFO, METS, MD5);
    assertThat(pack.findings()).containsExactly("info error package.stray");

    pack.seal();
    assertThat(pack.read(rival)).isEqualTo(text);
    assertThat(ownFiles()).containsExactly(INFO, METS, MD5);
    assertThat(pack.findings()).containsExactly("info warning package.stray");
  }

  @Test
  void theNameInALongInfoOutweighsALikelierName() throws IOException {
    pack.rename(MD5, "sums.md5");
    pack.edit(INFO, "<itemlist", "<!--" + " ".repeat(20_000) + "--><itemlist");
    pack.write(MD5, "");
    assertThat(ownFiles()).containsExactly(INFO, METS, "sums.md5");
  }

  @ParameterizedTest
  @CsvSource({"mets_b.xml," + METS, "info_b.xml," + INFO})
  void aBackupDoesNotStandInForAnEmptiedFile(String backup, String own) throws IOException {
    pack.write(backup, pack.read(own));
    pack.write(own, "");
    assertThat(ownFiles()).containsExactly(INFO, METS, MD5);
    assertThat(Cli.run("seal", pack.folder()).exitCode()).isNotZero();
  }
}
