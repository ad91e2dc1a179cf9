package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.pack.PathInPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedFilesTest {
  @TempDir Path folder;

  private PairedFiles pair(String masters, String userCopies) throws IOException {
    return PairedFiles.of(
        new BookOrder(
            folder,
            Map.of(
                PageInput.MASTERS,
                fill("m", masters),
                PageInput.USER_COPIES,
                fill("u", userCopies)),
            null,
            null,
            null));
  }

  private Path fill(String name, String files) throws IOException {
    Path own = Files.createDirectory(folder.resolve(name));
    for (String file : files.split(",", -1)) {
      Files.createFile(own.resolve(file.contains(".") ? file : file + ".jp2"));
    }
    return own;
  }

  /** Both lists are in the order of the pages. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2,10|uc_0001,uc_0002,uc_0010
      kniha2 (9),kniha2 (10).JP2|1999_09_72dpi,1999_10_72dpi
      7,7a,7b,8|s7,s7a,s7b,s8
      1_l,1_r,2_l|č 01L,č 01R,č 02L
      mapa_600|mapa_300
      """)
  void pairsInNaturalOrder(String masters, String userCopies) throws IOException {
    List<Map<PageInput, Path>> pages = pair(masters, userCopies).pages();

    assertThat(names(pages, PageInput.MASTERS)).isEqualTo(masters);
    assertThat(names(pages, PageInput.USER_COPIES)).isEqualTo(userCopies);
  }

  private static String names(List<Map<PageInput, Path>> pages, PageInput kind) {
    return pages.stream()
        .map(page -> PathInPackage.nameOf(page.get(kind)).replace(".jp2", ""))
        .collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2,3|1,3|(master copies): 2.jp2. Each
      1,2|2|(master copies): 1.jp2. Each
      1,2,3|1,2,4|3.jp2. Without a counterpart (user copies): 4.jp2.
      1_mc,2_mc,2_mc - kopie|1,2|: 2_mc.jp2, 2_mc - kopie.jp2. Each
      1,1a,2|1,1b,2|1a.jp2. Without a counterpart (user copies): 1b.jp2.
      1,01,2|1,2,3|same number: 01.jp2, 1.jp2
      1.tif|1|First convert
      1|a.txt|has no user copies
      """)
  void refusesNamingTheFiles(String masters, String userCopies, String reason) {
    assertThatThrownBy(() -> pair(masters, userCopies))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void passesOverLitterAndTellsOfOtherFilesAndGaps() throws IOException {
    PairedFiles paired = pair("1,3,Thumbs.db,desktop.ini,._1.jp2,.hidden.jp2,2.tif", "1,3");

    assertThat(paired.pages()).hasSize(2);
    assertThat(paired.notes())
        .extracting(note -> note.in(Language.EN))
        .satisfiesExactly(
            note -> assertThat(note).endsWith("extension: 2.tif."),
            note -> assertThat(note).endsWith("gap before 3.jp2."));
  }
}
