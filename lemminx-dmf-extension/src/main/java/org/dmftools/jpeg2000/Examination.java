package org.dmftools.jpeg2000;

import java.util.Optional;

/** What a file that should be a JP2 image turned out to be. */
public sealed interface Examination {
  /** It is no JP2 file at all. */
  record Foreign(OtherFormat format) implements Examination {}

  /** It starts as JP2, but cannot be followed to its end, so nothing in it is to be trusted. */
  record Broken(Defect defect) implements Examination {}

  /**
   * Its boxes, marker segments and tile-parts are all there.
   *
   * @param length of the file, in bytes
   * @param flaw the first breach of ISO/IEC 15444-1 that did not stop the reading
   */
  record Whole(Jp2Image image, long length, Optional<Defect> flaw) implements Examination {
    /** How many times smaller the file is than its samples. */
    public double compressionRatio() {
      double bits = image.depths().stream().mapToInt(Integer::intValue).sum();
      return bits / Byte.SIZE * image.size().width() * image.size().height() / length;
    }
  }
}
