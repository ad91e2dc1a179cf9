package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;

/** The bytes of a JP2 file, to change by the names that jpylyzer gives its fields. */
public final class Jp2File {
  private static final String SIZ = marker(0x4F) + marker(0x51);
  private static final String COD = marker(0x52);
  private static final String SOT = marker(0x90) + "\0\n";

  private final byte[] bytes;

  public Jp2File(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** A copy of a page of the sample package. */
  public static Jp2File sample(FileRole role, int page) throws IOException {
    return new Jp2File(
        Files.readAllBytes(
            Samples.WORKSPACE.resolve("clean/package/" + Pack.ID).resolve(pathOf(role, page))));
  }

  public static String pathOf(FileRole role, int page) {
    return role.folder()
        + "/"
        + role.prefix()
        + IdIndex.numbered(Pack.ID + "_", page)
        + role.extension();
  }

  /** A marker as {@link #offsetOf} takes it, by its second byte. */
  public static String marker(int code) {
    return Character.toString(0xFF) + Character.toString(code);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Where a box's type or a marker first stands. */
  public int offsetOf(String latin1) {
    int offset = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(latin1);
    assertThat(offset).as(latin1).isNotNegative();
    return offset;
  }

  public int firstTilePart() {
    return offsetOf(SOT);
  }

  /** Changes the headers only, so the packets no longer decode. */
  public Jp2File with(String field, String value) {
    int siz = offsetOf(SIZ) + 2;
    int cod = offsetOf(COD);
    int ihdr = offsetOf("ihdr") + 4;
    long number = value.matches("\\d+") ? Long.parseLong(value) : -1;
    return switch (field) {
      case "fileSizeInBytes" -> new Jp2File(Arrays.copyOf(bytes, (int) number));
      case "width" -> put(ihdr + 4, 4, number).put(siz + 6, 4, number);
      case "height" -> put(ihdr, 4, number).put(siz + 10, 4, number);
      case "bPCDepth" ->
          put(ihdr + 10, 1, number - 1)
              .put(siz + 40, 1, number - 1)
              .put(siz + 43, 1, number - 1)
              .put(siz + 46, 1, number - 1);
      case "approx" -> put(offsetOf("colr") + 6, 1, number);
      case "enumCS" ->
          put(offsetOf("colr") + 7, 4, 16 + indexOf(value, "sRGB", "greyscale", "sYCC"));
      case "vRescInPixelsPerInch" -> put(offsetOf("resc") + 4, 2, number * 100);
      case "hRescInPixelsPerInch" -> put(offsetOf("resc") + 8, 2, number * 100);
      case "xTsiz" -> put(siz + 22, 4, number);
      case "sop" -> flag(cod + 4, 2, value);
      case "eph" -> flag(cod + 4, 4, value);
      case "order" -> put(cod + 5, 1, indexOf(value, "LRCP", "RLCP", "RPCL", "PCRL", "CPRL"));
      case "layers" -> put(cod + 6, 2, number);
      case "codeBlockWidth" -> put(cod + 10, 1, Long.numberOfTrailingZeros(number) - 2);
      case "codingBypass" -> flag(cod + 12, 1, value);
      case "transformation" ->
          put(cod + 13, 1, indexOf(value, "9-7 irreversible", "5-3 reversible"));
      case "precinctSizeX" ->
          put(cod + 14, 1, (bytes[cod + 14] & 0xF0) | Long.numberOfTrailingZeros(number));
      default -> throw new IllegalArgumentException("No such field: " + field);
    };
  }

  public Jp2File put(int offset, int size, long value) {
    Jp2File changed = new Jp2File(bytes);
    for (int i = 0; i < size; i++) {
      changed.bytes[offset + i] = (byte) (value >> (8 * (size - 1 - i)));
    }
    return changed;
  }

  public Jp2File renamed(String type, String other) {
    return spliced(offsetOf(type), other.length(), other.getBytes(StandardCharsets.ISO_8859_1));
  }

  public Jp2File spliced(int offset, int removed, byte[] inserted) {
    return new Jp2File(
        Bytes.concat(
            Arrays.copyOf(bytes, offset),
            inserted,
            Arrays.copyOfRange(bytes, offset + removed, bytes.length)));
  }

  /** Changes the codestream, and the length of its box with it. */
  public Jp2File splicedInCodestream(int offset, int removed, byte[] inserted) {
    return spliced(offset, removed, inserted)
        .grown(offsetOf("jp2c") - 4, inserted.length - removed);
  }

  /** Adds to the four-byte length at an offset. */
  public Jp2File grown(int offset, int more) {
    return put(offset, 4, lengthAt(offset) + (long) more);
  }

  public int lengthAt(int offset) {
    return ByteBuffer.wrap(bytes).getInt(offset);
  }

  public Jp2File followedBy(byte[] more) {
    return spliced(bytes.length, 0, more);
  }

  /** Fills the first tile-part with random bytes. */
  public Jp2File padded(int length, Random random) {
    byte[] padding = new byte[length];
    random.nextBytes(padding);
    int psot = firstTilePart() + 6;
    return splicedInCodestream(firstTilePart() + lengthAt(psot), 0, padding).grown(psot, length);
  }

  public static byte[] box(String type, byte[] content) {
    return Bytes.concat(
        Ints.toByteArray(8 + content.length), type.getBytes(StandardCharsets.ISO_8859_1), content);
  }

  private Jp2File flag(int offset, int bit, String value) {
    return put(offset, 1, (bytes[offset] & ~bit) | (bit * indexOf(value, "no", "yes")));
  }

  private static int indexOf(String value, String... values) {
    assertThat(value).isIn((Object[]) values);
    return List.of(values).indexOf(value);
  }
}
