package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dmftools.pagination.Pagination;
import org.dmftools.testing.AltoSheet;
import org.dmftools.testing.OcrPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedNumberTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3 4 5 6 7                | # _ 1 2 3 - 5             | On scans 3–7 the OCR reads the numbers 1 to 5, but the labels are 3 to 7.",
        "1 2 3 4 5 6 7 8 9 10 11 12   | 1 2 3 4 # _ 5 6 7 8 # 9   | On scans 7–1",
        "1 2 3 4 5 6 7 8              | 1 2 3 4 7 8 9 10          | reads 4 on scan 4, and 7 on scan 5 (pages missing: 2)",
        "1 2 3 4 5 6 7 8              | 1 2 3 4 =1 5 6 7          | scan 5 has the same text as scan 4",
        "1 2 3 4 [4a] [4b] 5 6 7      | 1 2 3 4 =2 =2 5 6 7       | scans 5–6 have the same text as scans 3–4"
      })
  void saysOnce(String labels, String pages, String expected) throws IOException {
    assertThat(OcrPackage.write(folder, labels, pages).objections())
        .singleElement()
        .asString()
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3 4 5 6 7 8                    | 1 2 3 9 5 6 1 8",
        "1 2 3 4 5 6                        | - - - 8 9 -",
        "7 8 9 10 11 12 13 14 15 16 17      | 7 8 9 10 13 14 11 12 15 16 17",
        "27 28 29 30 31 32 33 34 35 36 37   | 27 28 29 80 81 82 83 84 85 86 87",
        "1 2 3 4 5 6                        | III IV V VI VII VIII",
        "1 2 3 4 5 6 [7] [8] [9] [10]       | 1 2 3 4 5 6 1 2 3 4",
        "1 2 3 4 5 6 [6a] [6b] [6c] [6d] 7 8 9 10 | 1 2 3 4 5 6 1 2 3 4 7 8 9 10",
        "1 2 3 4 [4a] [4b] 5 6              | 1 2 3 4 - =1 5 6",
        // The note that this jump needs is asked for by page.label-note.
        "1 2 3 4 7 8 9 10                   | 1 2 3 4 7 8 9 10"
      })
  void keepsQuiet(String labels, String pages) throws IOException {
    assertThat(OcrPackage.write(folder, labels, pages).objections()).isEmpty();
  }

  @Test
  void acceptsEitherCountOfAnOffprint() throws IOException {
    List<AltoSheet> sheets =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    AltoSheet.page(i, i % 3 == 0 ? "" + (i + 41) : "")
                        .line(780, AltoSheet.HEAD, "" + (i + 1)))
            .toList();
    assertThat(OcrPackage.write(folder, Pagination.renumber("41", 12), sheets).objections())
        .isEmpty();
  }
}
