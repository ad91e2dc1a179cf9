package org.dmftools.xml;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells from a file's bytes which encoding they are in. */
final class Encodings {
  private static final int CHUNK = 8192;
  private static final int LARGE = 16 << 20;

  /** UTF-32 comes first, because its little-endian marks start like those of UTF-16. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Encodings() {}

  /** The bytes are believed before the declaration. */
  static Charset of(byte[] bytes, Optional<Charset> declared) {
    // Both the mark and "<" have one of these among the first two bytes in each of them.
    boolean mayBeWide =
        bytes.length > 1
            && (bytes[0] == 0
                || bytes[1] == 0
                || bytes[0] == (byte) 0xFF
                || bytes[1] == (byte) 0xFF);
    for (Charset charset : mayBeWide ? WIDE : List.<Charset>of()) {
      if (startsWith(bytes, "\uFEFF", charset) || startsWith(bytes, "<", charset)) {
        return charset;
      }
    }
    // A declaration that reads as ASCII cannot be right about an encoding that is not ASCII-based.
    return declared
        .filter(charset -> !charset.equals(StandardCharsets.UTF_8))
        .filter(charset -> startsWith(bytes, "<?xml", charset) && !isEvidentlyUtf8(bytes))
        .orElse(StandardCharsets.UTF_8);
  }

  /** The zero byte near the start of a large file, which shows that it is no text; or -1. */
  static int earlyNul(byte[] bytes, Charset charset) {
    return bytes.length < LARGE || WIDE.contains(charset)
        ? -1
        : Bytes.indexOf(Arrays.copyOf(bytes, CHUNK), (byte) 0);
  }

  /** The text in pieces, since Java's own decoding takes up to five times a file's size. */
  static List<String> pieces(byte[] bytes, Charset charset) {
    if (bytes.length < LARGE) {
      return List.of(new String(bytes, charset));
    }
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer chunk = CharBuffer.allocate(CHUNK);
    List<String> pieces = new ArrayList<>();
    CoderResult result;
    do {
      result = decoder.decode(rest, chunk.clear(), true);
      pieces.add(chunk.flip().toString());
    } while (result.isOverflow());
    return pieces;
  }

  /** How many characters come before the first bytes that are not in an encoding, or -1. */
  static int firstUndecodable(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer chunk = CharBuffer.allocate(CHUNK);
    int decoded = 0;
    CoderResult result;
    do {
      result = decoder.decode(rest, chunk.clear(), true);
      decoded += chunk.position();
    } while (result.isOverflow());
    return result.isError() ? decoded : -1;
  }

  /** Accented text in a code page is practically never valid UTF-8 as well. */
  private static boolean isEvidentlyUtf8(byte[] bytes) {
    for (byte each : bytes) {
      if (each < 0) {
        return firstUndecodable(bytes, StandardCharsets.UTF_8) < 0;
      }
    }
    return false;
  }

  static boolean startsWith(byte[] bytes, String text, Charset charset) {
    byte[] start = text.getBytes(charset);
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
