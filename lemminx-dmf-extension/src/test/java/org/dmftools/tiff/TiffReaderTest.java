package org.dmftools.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.Resolution;
import org.dmftools.testing.TiffFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiffReaderTest {
  @TempDir Path folder;

  private Optional<TiffImage> read(byte[] bytes) throws IOException {
    try (SeekableByteChannel file =
        Files.newByteChannel(Files.write(folder.resolve("a.tif"), bytes))) {
      return TiffReader.read(file);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsTheTagsInEitherByteOrder(boolean little) throws IOException {
    byte[] bytes =
        new TiffFile(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
            .shorts(259, 5)
            .shorts(296, 3)
            .text(271, "Přístroje ")
            .text(272, "L 1")
            .text(305, "Snímač 2.0")
            .text(306, "2021:03:04 05:06:07")
            .bytes();

    assertThat(read(bytes))
        .contains(
            new TiffImage(
                little,
                new Extent(1748, 2480),
                List.of(8, 8, 8),
                false,
                5,
                2,
                1,
                Optional.of(new Resolution(762, 762)),
                Optional.empty(),
                Optional.of(LocalDateTime.of(2021, 3, 4, 5, 6, 7)),
                "Přístroje",
                "L 1",
                "",
                "Snímač 2.0"));
  }

  @Test
  void readsWhatAnotherWriterMade() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(70_000, 2, BufferedImage.TYPE_USHORT_GRAY), "tiff", out);

    TiffImage image = read(out.toByteArray()).orElseThrow();

    assertThat(image.size()).isEqualTo(new Extent(70_000, 2));
    assertThat(image.depths()).containsExactly(16);
    assertThat(image.photometric()).isEqualTo(1);
  }

  @Test
  void aClockThatWasNeverSetGivesNoTime() throws IOException {
    assertThat(
            read(new TiffFile(ByteOrder.BIG_ENDIAN).text(306, "0000:00:00 00:00:00").bytes())
                .orElseThrow()
                .created())
        .isEmpty();
  }

  @Test
  void damageGivesAnImageOrNoneAndNeverThrows() throws IOException {
    byte[] whole =
        new TiffFile(ByteOrder.LITTLE_ENDIAN)
            .text(271, "Maker")
            .shorts(34665, 8)
            .text(34675, "x".repeat(200))
            .bytes();
    Random random = new Random(15);
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 2000; i++) {
      byte[] bytes =
          Arrays.copyOf(whole, i % 4 == 0 ? random.nextInt(whole.length) + 1 : whole.length);
      random
          .ints(3, 0, Math.min(150, bytes.length))
          .forEach(at -> bytes[at] = (byte) random.nextInt());
      Optional<TiffImage> image = read(bytes);
      image.ifPresent(read -> assertThat(read.depths()).hasSizeBetween(1, 64));
      outcomes.add(image.isPresent());
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }
}
