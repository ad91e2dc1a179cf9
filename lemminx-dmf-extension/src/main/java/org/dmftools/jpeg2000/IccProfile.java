package org.dmftools.jpeg2000;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/**
 * An embedded ICC profile.
 *
 * @param name its description; empty if it has none that can be read
 * @param version of the ICC format, such as 2.1.0
 */
public record IccProfile(String name, String version) {
  private static final int HEADER_BYTES = 132;
  private static final int TAG_BYTES = 12;
  private static final int LONGEST_NAME = 200;

  /** The profile in these bytes; empty if they are too few for one. */
  public static Optional<IccProfile> of(byte[] bytes) {
    if (bytes.length < HEADER_BYTES) {
      return Optional.empty();
    }
    String version = bytes[8] + "." + (bytes[9] >> 4 & 15) + "." + (bytes[9] & 15);
    return Optional.of(new IccProfile(description(ByteBuffer.wrap(bytes)), version));
  }

  /** JP2 allows only input and display profiles that work without a look-up table (I.3.2). */
  static Colour read(byte[] bytes, long length, Defects defects) {
    if (bytes.length < HEADER_BYTES) {
      defects.note(Defect.Kind.LENGTH, "colr");
      return Colour.UNKNOWN;
    }
    ByteBuffer profile = ByteBuffer.wrap(bytes);
    if (Integer.toUnsignedLong(profile.getInt(0)) != length) {
      defects.note(Defect.Kind.LENGTH, "colr");
    }
    if (!Set.of("scnr", "mntr").contains(signature(profile, 12)) || entry(profile, "A2B0") >= 0) {
      defects.note(Defect.Kind.ICC_PROFILE, "colr");
    }
    Colour.Space space =
        switch (signature(profile, 16)) {
          case "RGB " -> Colour.Space.RGB;
          case "GRAY" -> Colour.Space.GREY;
          default -> Colour.Space.OTHER;
        };
    return new Colour(space, of(bytes));
  }

  /** Where a tag stands in the table; -1 if it does not. */
  private static int entry(ByteBuffer profile, String tag) {
    long tags =
        Math.min(
            Integer.toUnsignedLong(profile.getInt(HEADER_BYTES - 4)),
            (profile.limit() - HEADER_BYTES) / TAG_BYTES);
    for (int at = HEADER_BYTES; at < HEADER_BYTES + tags * TAG_BYTES; at += TAG_BYTES) {
      if (signature(profile, at).equals(tag)) {
        return at;
      }
    }
    return -1;
  }

  /** Version 2 has it in ASCII, version 4 in a list of translations. */
  private static String description(ByteBuffer profile) {
    int entry = entry(profile, "desc");
    int at = entry < 0 ? -1 : profile.getInt(entry + 4);
    if (at < 0 || at > profile.limit() - 28) {
      return "";
    }
    return signature(profile, at).equals("mluc")
        ? text(
            profile,
            at + profile.getInt(at + 24),
            profile.getInt(at + 20),
            StandardCharsets.UTF_16BE)
        : text(profile, at + 12, profile.getInt(at + 8), StandardCharsets.US_ASCII);
  }

  private static String text(ByteBuffer profile, int at, int length, Charset charset) {
    return at < 0 || length < 0 || length > profile.limit() - at
        ? ""
        : charset.decode(profile.slice(at, Math.min(length, LONGEST_NAME))).toString().trim();
  }

  private static String signature(ByteBuffer profile, int at) {
    return StandardCharsets.ISO_8859_1.decode(profile.slice(at, 4)).toString();
  }
}
