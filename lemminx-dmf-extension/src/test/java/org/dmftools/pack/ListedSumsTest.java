package org.dmftools.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmftools.store.Packages;
import org.dmftools.testing.Pack;
import org.dmftools.xml.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedSumsTest {
  private static final String MD5 = "0a1b2c3d".repeat(4);
  private static final List<String> PIECES =
      List.of(
          MD5,
          MD5 + MD5,
          "MD5",
          "SHA256",
          "CRC32",
          Pack.IMAGE,
          "/",
          "\\",
          "..",
          "D:",
          " ",
          "\t",
          "(",
          ")",
          "=",
          "*",
          "\"",
          "\n",
          "\r",
          "\0",
          "ž",
          "0");

  @TempDir Path folder;

  private static Collection<ListedSums.Entry> entries(String text, Listing listing) {
    return ListedSums.in(Md5File.of(SourceFile.ofText(text)), listing).values();
  }

  @Test
  void aSoundLineIsReadAmongAnyOthers() throws IOException {
    Listing listing = Packages.ON_DISK.list(Pack.copyInto(folder).folder());
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      String noise =
          random.ints(12, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
      assertThat(entries(noise + "\n" + MD5 + " /" + Pack.TXT + "\n" + noise, listing))
          .as(noise)
          .anyMatch(entry -> entry.file().path().equals(Pack.TXT) && entry.digest().fits(MD5));
    }
  }

  @Test
  void theFolderTellsNamesakesApart() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.write("mastercopy/1.jp2", "a");
    pack.write("usercopy/1.jp2", "b");
    assertThat(
            entries(
                MD5 + " D:\\x\\USERCOPY\\1.jp2\n" + MD5 + " D:\\1.jp2\n",
                Packages.ON_DISK.list(pack.folder())))
        .extracting(entry -> entry.file().path())
        .containsExactly("usercopy/1.jp2");
  }

  /** The checksums of "abc". */
  @ParameterizedTest
  @CsvSource({
    "MD5, kAFQmDzST7DWlj99KOF/cg==",
    "md-5, 90 01 50 98 3C D2 4F B0 D6 96 3F 7D 28 E1 7F 72",
    "'', a9993e364706816aba3e25717850c26c9cd0d89d",
    "CRC32, 352441C2",
    "Adler-32, 24d0127"
  })
  void aChecksumIsReadHoweverItIsWritten(String label, String written) {
    RecordedDigest digest = RecordedDigest.read(label, written).orElseThrow();
    assertThat(digest.fits(Digests.of(digest.algorithm(), new byte[] {'a', 'b', 'c'}))).isTrue();
    assertThat(digest.fits(Digests.of(digest.algorithm(), new byte[] {'a', 'b'}))).isFalse();
  }
}
