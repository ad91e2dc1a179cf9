package org.dmftools.jpeg2000;

/**
 * A breach of ISO/IEC 15444-1.
 *
 * @param part the standard's name of the box or marker
 * @param detail the field and its value, or a count, where the kind has one
 * @param offset how far the file had been read
 */
public record Defect(Kind kind, String part, String detail, long offset) {
  public enum Kind {
    CUT_OFF,
    /** A length that does not fit the part's content, or what holds the part. */
    LENGTH,
    /** Other bytes stand where a marker must. */
    NO_MARKER,
    MISSING,
    /** Tiles lack some or all of their parts. */
    MISSING_TILES,
    REPEATED,
    MISPLACED,
    VALUE,
    /** The header box and the codestream describe different images. */
    CONTRADICTION,
    MALFORMED_XML,
    /** An ICC profile of a kind that JP2 does not allow. */
    ICC_PROFILE,
    /** A tile has more parts than it declares. */
    SURPLUS_TILE_PARTS,
    /** Bytes follow the last box. */
    TRAILING_BYTES;

    /** Whether readers, jpylyzer among them, pass over it. */
    public boolean isHarmless() {
      return this == SURPLUS_TILE_PARTS || this == TRAILING_BYTES;
    }
  }
}
