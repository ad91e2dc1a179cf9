package org.dmftools.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Listing the folder stands in for a disk that ignores case. */
class NamesOnDiskTest {
  @TempDir Path folder;

  @BeforeEach
  void makeFolders() throws IOException {
    Files.createDirectories(folder.resolve("Dodávka/tst001-000001"));
  }

  @ParameterizedTest
  @CsvSource({
    "DODÁVKA/TST001-000001,    Dodávka/tst001-000001",
    "dodávka/./Tst001-000001,  Dodávka/./tst001-000001",
    "dodávka/../DODÁVKA,       Dodávka/../Dodávka",
    "dodávka/Nová/Zpráva.html, Dodávka/Nová/Zpráva.html"
  })
  void eachPartThatExistsGetsItsTrueName(String typed, String spelt) {
    assertThat(NamesOnDisk.of(folder.resolve(typed), folder, NamesOnDisk::listedName))
        .hasToString(folder.resolve(spelt).toString());
  }

  @Test
  void aDotStaysUnlessTheWorkingFolderIsMisspelt() {
    Path book = folder.resolve("Dodávka/tst001-000001");
    Path misspelt = folder.resolve("Dodávka/TST001-000001");

    assertThat(NamesOnDisk.of(Path.of("."), book, NamesOnDisk::listedName)).hasToString(".");
    assertThat(NamesOnDisk.of(Path.of("."), misspelt, NamesOnDisk::listedName))
        .hasToString(book.toString());
  }

  @Test
  void whereCaseCountsNoOtherFolderIsTaken() throws IOException {
    Path other = folder.resolve("DODÁVKA");
    assumeFalse(Files.exists(other));

    assertThat(NamesOnDisk.of(folder.resolve("dodávka"))).isEqualTo(folder.resolve("dodávka"));
    assertThat(NamesOnDisk.of(other)).isEqualTo(other);
    Files.createDirectory(other);
    assertThat(NamesOnDisk.of(folder.resolve("Dodávka"))).isEqualTo(folder.resolve("Dodávka"));
  }

  @ParameterizedTest
  @CsvSource({
    "'C:\\a b.\\kniha. ', 'C:\\a b\\kniha'",
    "'kniha \\',          'kniha\\'",
    "'..\\.\\a.b\\..',    '..\\.\\a.b\\..'",
    "'C:..',              'C:..'"
  })
  void windowsDropsDotsAndSpacesAfterAName(String written, String read) {
    assertThat(NamesOnDisk.asWindowsReads(written)).isEqualTo(read);
  }
}
