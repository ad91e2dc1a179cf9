package org.dmftools.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.jpeg2000.Coding;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.IccProfile;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.jpeg2000.Resolution;
import org.dmftools.tiff.TiffImage;

/**
 * What MIX and PREMIS say of an image, in their words.
 *
 * @param values by the names that the templates give them
 */
record ImageFacts(Map<String, String> values, List<Integer> depths, String sampleUnit) {
  private static final String UNKNOWN = "unknown";

  /** By the field Rsiz. What has no restriction is profile 2. */
  private static final Map<Integer, String> CODESTREAM_PROFILES = Map.of(1, "P0", 2, "P1");

  private static final Map<Integer, String> COMPRESSIONS =
      Map.of(
          1,
          "Uncompressed",
          2,
          "CCITT 1D",
          3,
          "CCITT Group 3",
          4,
          "CCITT Group 4",
          5,
          "LZW",
          6,
          "JPEG",
          7,
          "JPEG",
          8,
          "Deflate",
          32773,
          "PackBits",
          32946,
          "Deflate");
  private static final Map<Integer, String> COLOUR_SPACES =
      Map.of(
          0,
          "WhiteIsZero",
          1,
          "BlackIsZero",
          2,
          "RGB",
          3,
          "PaletteColor",
          5,
          "CMYK",
          6,
          "YCbCr",
          8,
          "CIELab");
  private static final Map<Integer, String> ORIENTATIONS =
      Map.of(
          1,
          "normal*",
          2,
          "normal, image flipped",
          3,
          "normal, rotated 180°",
          4,
          "normal, image flipped, rotated 180°",
          5,
          "normal, image flipped, rotated cw 90°",
          6,
          "normal, rotated ccw 90°",
          7,
          "normal, image flipped, rotated ccw 90°",
          8,
          "normal, rotated cw 90°");

  static ImageFacts of(Jp2Image image) {
    Coding coding = image.coding();
    Map<String, String> values =
        common(image.size(), image.depths(), image.resolution(), image.colour().profile());
    values.putAll(format("image/jp2", "1.0", "x-fmt/392"));
    values.put("byteOrder", "big endian");
    values.put("compression", coding.reversible() ? "JPEG 2000 Lossless" : "JPEG 2000 Lossy");
    values.put(
        "colourSpace",
        switch (image.colour().space()) {
          case RGB -> "RGB";
          case GREY -> "BlackIsZero";
          case YCC -> "YCbCr";
          case PALETTE -> "PaletteColor";
          case OTHER -> UNKNOWN;
        });
    values.put("orientation", UNKNOWN);
    values.put("codestreamProfile", CODESTREAM_PROFILES.getOrDefault(coding.capabilities(), "P2"));
    values.put("tileWidth", Long.toString(coding.tile().width()));
    values.put("tileHeight", Long.toString(coding.tile().height()));
    values.put("layers", Integer.toString(coding.layers()));
    values.put("levels", Integer.toString(coding.style().levels()));
    return new ImageFacts(values, image.depths(), "integer");
  }

  static ImageFacts of(TiffImage image) {
    Map<String, String> values =
        common(image.size(), image.depths(), image.resolution(), image.profile());
    values.putAll(format("image/tiff", "6.0", "fmt/353"));
    values.put("byteOrder", image.littleEndian() ? "little endian" : "big endian");
    values.put(
        "compression",
        COMPRESSIONS.getOrDefault(image.compression(), Integer.toString(image.compression())));
    values.put("colourSpace", COLOUR_SPACES.getOrDefault(image.photometric(), UNKNOWN));
    values.put("orientation", ORIENTATIONS.getOrDefault(image.orientation(), UNKNOWN));
    return new ImageFacts(
        values, image.depths(), image.floatingPoint() ? "floating point" : "integer");
  }

  /** A format's MIME type, version and key in PRONOM. */
  static Map<String, String> format(String name, String version, String puid) {
    return Map.of("format", name, "formatVersion", version, "puid", puid);
  }

  private static Map<String, String> common(
      Extent size,
      List<Integer> depths,
      Optional<Resolution> resolution,
      Optional<IccProfile> profile) {
    Map<String, String> values = new HashMap<>();
    values.put("width", Long.toString(size.width()));
    values.put("height", Long.toString(size.height()));
    values.put("samples", Integer.toString(depths.size()));
    profile.ifPresent(
        icc -> values.putAll(Map.of("profile", icc.name(), "profileVersion", icc.version())));
    resolution.ifPresent(
        ppi -> {
          values.putAll(fraction("x", ppi.horizontal()));
          values.putAll(fraction("y", ppi.vertical()));
        });
    return values;
  }

  /** To a tenth, since 300 ppi come back from pixels per metre as 299.9994. */
  private static Map<String, String> fraction(String axis, double ppi) {
    long tenths = Math.round(10 * ppi);
    boolean whole = tenths % 10 == 0;
    return Map.of(
        axis + "Numerator",
        Long.toString(whole ? tenths / 10 : tenths),
        axis + "Denominator",
        whole ? "1" : "10");
  }
}
