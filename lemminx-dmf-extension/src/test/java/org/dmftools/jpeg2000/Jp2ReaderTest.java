package org.dmftools.jpeg2000;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dmftools.document.FileRole;
import org.dmftools.testing.Jp2File;
import org.junit.jupiter.api.Test;

class Jp2ReaderTest {
  private static final long MOST_ALLOCATED_BYTES = 2 << 20;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static Examination examine(Jp2File file) throws IOException {
    return Jp2Reader.examine(new ByteArrayInputStream(file.bytes()));
  }

  @Test
  void everyShorterCopyIsCutOff() throws IOException {
    byte[] whole = Jp2File.sample(FileRole.UC, 2).bytes();
    for (int length = 1; length < whole.length; length += length < 400 ? 1 : 13) {
      assertThat(examine(new Jp2File(Arrays.copyOf(whole, length))))
          .as("%d bytes", length)
          .isInstanceOf(Examination.Broken.class);
    }
  }

  @Test
  void bytesAfterTheImageAreHarmless() throws IOException {
    Examination padded = examine(Jp2File.sample(FileRole.MC, 2).followedBy(new byte[] {1, 2, 3}));

    assertThat(((Examination.Whole) padded).flaw().orElseThrow().kind())
        .isEqualTo(Defect.Kind.TRAILING_BYTES);
  }

  @Test
  void aTailOfZerosIsDamage() throws IOException {
    byte[] bytes = Jp2File.sample(FileRole.MC, 2).bytes();
    Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 0);

    assertThat(examine(new Jp2File(bytes))).isInstanceOf(Examination.Broken.class);
  }

  /** Lengths and counts are what could mislead it, so most changes put an extreme into a header. */
  @Test
  void mutatedFilesGetAVerdictWithinAFixedMemory() throws IOException {
    List<Jp2File> samples = List.of(Jp2File.sample(FileRole.MC, 3), Jp2File.sample(FileRole.UC, 3));
    long[] extremes = {0, 1, 7, 0x7F, 0xFFFF, 0x7FFF_FFFFL, 0xFFFF_FFFFL, -1};
    Random random = new Random(15444);
    Set<Class<?>> verdicts = new HashSet<>();
    for (int round = 0; round < 20_000; round++) {
      Jp2File file = samples.get(round % 2);
      int headers = file.firstTilePart() + 40;
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(random.nextInt(5) == 0 ? file.bytes().length - 8 : headers);
        file =
            switch (random.nextInt(4)) {
              case 0 -> file.put(at, 1, random.nextInt(256));
              case 1 -> file.spliced(at, random.nextInt(8), new byte[random.nextInt(8)]);
              default ->
                  file.put(at, 1 << random.nextInt(4), extremes[random.nextInt(extremes.length)]);
            };
      }
      long before = THREADS.getCurrentThreadAllocatedBytes();
      verdicts.add(examine(file).getClass());

      // The first rounds also load classes.
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
          .as("round %d", round)
          .isLessThan(MOST_ALLOCATED_BYTES * (round < 100 ? 8 : 1));
    }
    assertThat(verdicts).hasSize(3);
  }
}
