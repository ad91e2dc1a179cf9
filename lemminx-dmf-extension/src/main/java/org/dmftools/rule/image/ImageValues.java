package org.dmftools.rule.image;

import com.google.common.base.Strings;
import java.util.stream.Collectors;
import org.dmftools.catalog.ImageText;
import org.dmftools.jpeg2000.Coding;
import org.dmftools.jpeg2000.Colour;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.standard.ImageParameter;

/** The parameters of an image, as profiles write them and as people read them. */
final class ImageValues {
  private static final String YES = "yes";
  private static final String NO = "no";

  private ImageValues() {}

  /** Empty for a number that the file does not state. */
  static String of(ImageParameter parameter, Examination.Whole file) {
    Jp2Image image = file.image();
    Coding coding = image.coding();
    return switch (parameter) {
      case COMPONENTS -> Integer.toString(image.depths().size());
      case DEPTH -> depthOf(image);
      case RESOLUTION -> image.resolution().map(ppi -> Double.toString(ppi.lower())).orElse("");
      case TILES -> coding.tile().toString();
      case TRANSFORM -> coding.reversible() ? "5-3" : "9-7";
      case LAYERS -> Integer.toString(coding.layers());
      case LEVELS -> Integer.toString(coding.style().levels());
      case ORDER -> coding.order().name();
      case CODE_BLOCKS -> coding.style().codeBlock().toString();
      case BYPASS -> flag(coding.style().bypass());
      case PRECINCTS ->
          coding.style().precincts().stream()
              .map(
                  each ->
                      each.width() == each.height() ? Long.toString(each.width()) : each.toString())
              .collect(Collectors.joining(", "));
      case SOP -> flag(coding.sopMarkers());
      case EPH -> flag(coding.ephMarkers());
      // The validator takes it from jpylyzer, which rounds it so.
      case RATIO -> Double.toString(Math.round(100 * file.compressionRatio()) / 100.0);
      case COMMENT -> flag(coding.comment().isPresent());
      case REGION -> flag(coding.regionOfInterest());
    };
  }

  static String depthOf(Jp2Image image) {
    return image.depths().stream().distinct().map(String::valueOf).collect(Collectors.joining("/"));
  }

  /** A value of {@link #of} as an argument of a message. */
  static Object shown(String value) {
    return switch (value) {
      case YES -> ImageText.valueYes();
      case NO -> ImageText.valueNo();
      case "" -> ImageText.valueNone();
      default -> value;
    };
  }

  /** To two decimal places, or as a whole number where it is one or they do not matter. */
  static Object shown(double number) {
    long hundredths = Math.round(100 * number);
    return hundredths % 100 == 0 || number > 50
        ? (Object) Math.round(number)
        : ImageText.valueDecimal(
            hundredths / 100, Strings.padStart(Long.toString(hundredths % 100), 2, '0'));
  }

  static Object nameOf(Colour.Space space) {
    return switch (space) {
      case RGB -> "RGB";
      case YCC -> "YCbCr";
      case GREY -> ImageText.valueGrey();
      case PALETTE -> ImageText.valuePalette();
      case OTHER -> ImageText.valueOtherSpace();
    };
  }

  /** Programs round a resolution when they turn inches into metres. */
  static boolean isSameResolution(double one, double other) {
    return Math.abs(one - other) <= Math.max(1, 0.005 * other);
  }

  private static String flag(boolean value) {
    return value ? YES : NO;
  }
}
