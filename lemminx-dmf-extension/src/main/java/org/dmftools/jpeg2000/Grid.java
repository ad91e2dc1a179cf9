package org.dmftools.jpeg2000;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * The SIZ marker segment: the image, its tiles and its components (ISO/IEC 15444-1, A.5.1).
 *
 * @param depthCodes the sign and depth of each component, as they are written
 */
record Grid(int capabilities, Extent size, Extent tile, int tiles, List<Integer> depthCodes) {
  static final int MOST_COMPONENTS = 16_384;
  static final int MOST_BITS = 38;

  private static final int MOST_TILES = 65_535;
  private static final long LONGEST = 0xFFFF_FFFFL;

  static Grid read(Fields fields) throws BrokenFileException {
    int capabilities = (int) fields.lawful("Rsiz", 2, 0, 2);
    long right = fields.vital("Xsiz", 4, 1, LONGEST);
    long bottom = fields.vital("Ysiz", 4, 1, LONGEST);
    long left = fields.vital("XOsiz", 4, 0, right - 1);
    long top = fields.vital("YOsiz", 4, 0, bottom - 1);
    Extent tile =
        new Extent(fields.vital("XTsiz", 4, 1, LONGEST), fields.vital("YTsiz", 4, 1, LONGEST));
    long across =
        LongMath.divide(right - fields.vital("XTOsiz", 4, 0, left), tile.width(), RoundingMode.UP);
    long down =
        LongMath.divide(bottom - fields.vital("YTOsiz", 4, 0, top), tile.height(), RoundingMode.UP);
    fields.require(across <= MOST_TILES, "XTsiz", tile.width());
    fields.require(across * down <= MOST_TILES, "YTsiz", tile.height());
    List<Integer> depthCodes = new ArrayList<>();
    for (long count = fields.vital("Csiz", 2, 1, MOST_COMPONENTS); count > 0; count--) {
      int code = (int) fields.number(1);
      fields.require(depthOf(code) <= MOST_BITS, "Ssiz", code);
      fields.vital("XRsiz", 1, 1, 255);
      fields.vital("YRsiz", 1, 1, 255);
      depthCodes.add(code);
    }
    fields.requireEnd();
    return new Grid(
        capabilities,
        new Extent(right - left, bottom - top),
        tile,
        (int) (across * down),
        List.copyOf(depthCodes));
  }

  static int depthOf(int code) {
    return (code & 0x7F) + 1;
  }

  /** How many bytes other segments take to name a component. */
  int componentBytes() {
    return depthCodes.size() <= 256 ? 1 : 2;
  }
}
