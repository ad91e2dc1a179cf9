package org.dmftools.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/** Checksums in lower-case hexadecimal. */
public final class Digests {
  public static final String MD5 = "MD5";

  private static final String CRC = "CRC32";
  private static final String ADLER = "ADLER32";
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern PUNCTUATION = Pattern.compile("[^A-Z0-9]");

  private static final Map<String, String> BY_BARE_NAME =
      Stream.of(
              MD5,
              CRC,
              ADLER,
              "MD2",
              "SHA-1",
              "SHA-224",
              "SHA-256",
              "SHA-384",
              "SHA-512",
              "SHA-512/224",
              "SHA-512/256",
              "SHA3-224",
              "SHA3-256",
              "SHA3-384",
              "SHA3-512")
          .collect(Collectors.toMap(Digests::bare, name -> name));

  private Digests() {}

  /** Our name for an algorithm as METS, PREMIS or a checksum program spells it, if we have it. */
  public static Optional<String> algorithm(String spelling) {
    return Optional.ofNullable(BY_BARE_NAME.get(bare(spelling)));
  }

  public static String md5(byte[] bytes) {
    return of(MD5, bytes);
  }

  /** {@code algorithm} is one that {@link #algorithm} gave. */
  public static String of(String algorithm, byte[] bytes) {
    if (!isShortSum(algorithm)) {
      return HexFormat.of().formatHex(newDigest(algorithm).digest(bytes));
    }
    Checksum sum = newShortSum(algorithm);
    sum.update(bytes);
    return hexOf(sum);
  }

  /** How many hexadecimal digits a checksum has. */
  static int lengthOf(String algorithm) {
    return isShortSum(algorithm)
        ? 8
        : algorithm.equals(MD5) ? 32 : 2 * newDigest(algorithm).getDigestLength();
  }

  /** A checksum in the same case as the one it replaces. */
  public static String writtenLike(String model, String digest) {
    boolean upper =
        model.equals(model.toUpperCase(Locale.ROOT))
            && !model.equals(model.toLowerCase(Locale.ROOT));
    return upper ? digest.toUpperCase(Locale.ROOT) : digest;
  }

  /** Reads about {@code size} bytes to their end; {@code checkCancelled} throws to abandon that. */
  public static String of(String algorithm, InputStream in, long size, Runnable checkCancelled)
      throws IOException {
    if (isShortSum(algorithm)) {
      CheckedInputStream checked = new CheckedInputStream(in, newShortSum(algorithm));
      checked.transferTo(OutputStream.nullOutputStream());
      return hexOf(checked.getChecksum());
    }
    MessageDigest digest = newDigest(algorithm);
    byte[] buffer = new byte[(int) Math.min(BUFFER_BYTES, size + 512)];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checkCancelled.run();
      digest.update(buffer, 0, count);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static Checksum newShortSum(String algorithm) {
    return algorithm.equals(CRC) ? new CRC32() : new Adler32();
  }

  private static String hexOf(Checksum sum) {
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static boolean isShortSum(String algorithm) {
    return algorithm.equals(CRC) || algorithm.equals(ADLER);
  }

  private static String bare(String spelling) {
    return spelling.equals(MD5)
        ? MD5
        : PUNCTUATION.matcher(spelling.toUpperCase(Locale.ROOT)).replaceAll("");
  }

  public static MessageDigest newDigest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Java has had it since version 9: " + algorithm, e);
    }
  }
}
