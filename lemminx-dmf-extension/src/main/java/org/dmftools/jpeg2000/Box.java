package org.dmftools.jpeg2000;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * A box whose header has just been read (ISO/IEC 15444-1, I.4).
 *
 * @param end may be {@link ByteSource#OPEN_END}
 */
record Box(String type, long end) {
  /** No more of a box is held in memory, whatever length it claims. */
  static final int MOST_KEPT_BYTES = 1 << 20;

  static Box read(ByteSource source, long parentEnd, Defects defects)
      throws IOException, BrokenFileException {
    long start = source.position();
    long length = source.number(4);
    String type = new String(source.keep(start + 8, 4), StandardCharsets.ISO_8859_1);
    if (length == 0 && source.position() <= parentEnd) {
      return new Box(type, parentEnd);
    }
    if (length == 1) {
      length = source.number(8);
    }
    if (length < source.position() - start
        || length > Math.min(parentEnd, ByteSource.OPEN_END - 1) - start) {
      throw defects.fatal(Defect.Kind.LENGTH, type);
    }
    return new Box(type, start + length);
  }

  /** Reads the box to its end. */
  Fields content(ByteSource source, Defects defects) throws IOException, BrokenFileException {
    return new Fields(type, source.keep(end, MOST_KEPT_BYTES), defects);
  }
}
