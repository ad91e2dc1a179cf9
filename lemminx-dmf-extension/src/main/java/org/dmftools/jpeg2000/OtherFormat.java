package org.dmftools.jpeg2000;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a file is instead of JP2, as far as its first bytes tell. */
public enum OtherFormat {
  EMPTY(""),
  TIFF("II[*+]\\x00.*|MM\\x00[*+].*"),
  JPEG("\\xFF\\xD8\\xFF.*"),
  PNG("\\x89PNG.*"),
  GIF("GIF8[79]a.*"),
  BMP("BM.{4}\\x00{4}.*"),
  WEBP("RIFF.{4}WEBP.*"),
  DJVU("AT&TFORM.*"),
  PDF("%PDF-.*"),
  ZIP("PK\\x03\\x04.*"),
  /** JPEG 2000 without the boxes of JP2 round it. */
  J2K("\\xFF\\x4F\\xFF\\x51.*"),
  JPX(".{4}jP  .{8}ftypjpx .*"),
  JPM(".{4}jP  .{8}ftypjpm .*"),
  JPH(".{4}jP  .{8}ftypjph .*"),
  ZEROS("\\x00+"),
  TEXT("[\\t\\n\\r\\x20-\\xFE]+"),
  UNKNOWN("(?!.{4}jP  ).*");

  static final int TELLING_BYTES = 256;

  /** A file that ends within the signature was cut off. */
  private static final String SIGNATURE_START = "\0\0\0\fjP  ";

  private final Pattern start;

  OtherFormat(String start) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  /** Empty for what starts as JP2. */
  static Optional<OtherFormat> of(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return !text.isEmpty() && SIGNATURE_START.startsWith(text)
        ? Optional.empty()
        : Arrays.stream(values()).filter(each -> each.start.matcher(text).matches()).findFirst();
  }
}
