package org.dmftools.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.IccProfile;
import org.dmftools.jpeg2000.Resolution;

/** Reads the tags of a TIFF file, and no pixels. */
public final class TiffReader {
  private static final int MAGIC = 42;
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int MAKE = 271;
  private static final int MODEL = 272;
  private static final int ORIENTATION = 274;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int X_RESOLUTION = 282;
  private static final int Y_RESOLUTION = 283;
  private static final int RESOLUTION_UNIT = 296;
  private static final int SOFTWARE = 305;
  private static final int DATE_TIME = 306;
  private static final int SAMPLE_FORMAT = 339;
  private static final int EXIF = 34665;
  private static final int ICC_PROFILE = 34675;
  private static final int DATE_TIME_ORIGINAL = 36867;
  private static final int BODY_SERIAL_NUMBER = 42033;

  private static final int FLOATING_POINT = 3;
  private static final int MOST_SAMPLES = 64;
  private static final long INCH = 2;
  private static final Map<Long, Double> UNITS_PER_INCH = Map.of(INCH, 1.0, 3L, 2.54);
  private static final Pattern TIME =
      Pattern.compile("(\\d{4})\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d:\\d\\d:\\d\\d).*");

  private TiffReader() {}

  /** Empty for another format, for BigTIFF, and for a file that is cut off before its tags. */
  public static Optional<TiffImage> read(SeekableByteChannel file) throws IOException {
    try {
      ByteBuffer header = Directory.read(file, 0, 8);
      String mark = StandardCharsets.ISO_8859_1.decode(header.slice(0, 2)).toString();
      boolean little = mark.equals("II");
      ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      if ((!little && !mark.equals("MM")) || header.order(order).getShort(2) != MAGIC) {
        return Optional.empty();
      }
      return image(new Directory(file, order, Integer.toUnsignedLong(header.getInt(4))), little);
    } catch (EOFException e) {
      return Optional.empty();
    }
  }

  private static Optional<TiffImage> image(Directory tags, boolean littleEndian)
      throws IOException {
    Extent size = new Extent(tags.number(WIDTH, 0), tags.number(HEIGHT, 0));
    long samples = tags.number(SAMPLES_PER_PIXEL, 1);
    if (size.width() == 0 || size.height() == 0 || samples == 0 || samples > MOST_SAMPLES) {
      return Optional.empty();
    }
    List<Integer> depths = tags.numbers(BITS_PER_SAMPLE).stream().map(Long::intValue).toList();
    Directory exif = tags.inner(EXIF).orElse(tags);
    Optional<LocalDateTime> changed = time(tags.text(DATE_TIME));
    return Optional.of(
        new TiffImage(
            littleEndian,
            size,
            depths.size() == samples
                ? depths
                : Collections.nCopies((int) samples, depths.isEmpty() ? 1 : depths.get(0)),
            tags.number(SAMPLE_FORMAT, 1) == FLOATING_POINT,
            (int) tags.number(COMPRESSION, 1),
            (int) tags.number(PHOTOMETRIC, -1),
            (int) tags.number(ORIENTATION, 1),
            resolution(tags),
            IccProfile.of(tags.bytes(ICC_PROFILE)),
            time(exif.text(DATE_TIME_ORIGINAL)).or(() -> changed),
            tags.text(MAKE),
            tags.text(MODEL),
            exif.text(BODY_SERIAL_NUMBER),
            tags.text(SOFTWARE)));
  }

  private static Optional<Resolution> resolution(Directory tags) throws IOException {
    double perInch = UNITS_PER_INCH.getOrDefault(tags.number(RESOLUTION_UNIT, INCH), 0.0);
    return Optional.of(
            new Resolution(
                perInch * tags.fraction(X_RESOLUTION), perInch * tags.fraction(Y_RESOLUTION)))
        .filter(resolution -> resolution.lower() > 0);
  }

  /** A device without a clock writes zeros or blanks. */
  private static Optional<LocalDateTime> time(String written) {
    Matcher time = TIME.matcher(written);
    try {
      return time.matches()
          ? Optional.of(LocalDateTime.parse(time.replaceFirst("$1-$2-$3T$4")))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
