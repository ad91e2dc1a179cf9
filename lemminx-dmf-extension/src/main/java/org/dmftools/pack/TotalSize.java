package org.dmftools.pack;

import java.util.List;
import java.util.stream.LongStream;

/** The size of a package for info.xml, from the sizes in bytes of all its other files (DMF 5.1). */
public record TotalSize(List<Long> files) {
  public long kilobytes() {
    return Math.round(bytes() / 1024.0);
  }

  /** The DMF defines neither the kB nor the rounding, so every usual reading is right. */
  public boolean accepts(String written) {
    return LongStream.of(1024, 1000)
        .flatMap(
            unit ->
                LongStream.of(
                    bytes() / unit,
                    (bytes() + unit - 1) / unit,
                    files.stream().mapToLong(size -> size / unit).sum(),
                    files.stream().mapToLong(size -> (size + unit - 1) / unit).sum()))
        .anyMatch(reading -> Claim.isSize(written, reading));
  }

  private long bytes() {
    return files.stream().mapToLong(Long::longValue).sum();
  }
}
