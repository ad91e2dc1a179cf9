package org.dmftools.jpeg2000;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The content of one box or marker segment, taken field by field. */
final class Fields {
  private final String part;
  private final byte[] bytes;
  private final Defects defects;
  private int next;

  Fields(String part, byte[] bytes, Defects defects) {
    this.part = part;
    this.bytes = bytes;
    this.defects = defects;
  }

  String part() {
    return part;
  }

  int remaining() {
    return bytes.length - next;
  }

  /** An unsigned number of up to four bytes. */
  long number(int size) throws BrokenFileException {
    int from = take(size);
    long value = 0;
    for (int i = from; i < next; i++) {
      value = value << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
    }
    return value;
  }

  /** A number without which the image cannot be decoded. */
  @CanIgnoreReturnValue
  long vital(String field, int size, long least, long most) throws BrokenFileException {
    long value = number(size);
    require(value >= least && value <= most, field, value);
    return value;
  }

  /** A number whose being wrong does not stop the reading. */
  @CanIgnoreReturnValue
  long lawful(String field, int size, long least, long most) throws BrokenFileException {
    long value = number(size);
    expect(value >= least && value <= most, field, value);
    return value;
  }

  void require(boolean holds, String field, long value) throws BrokenFileException {
    if (!holds) {
      throw defects.fatal(Defect.Kind.VALUE, part, field + " = " + value);
    }
  }

  void expect(boolean holds, String field, Object value) {
    if (!holds) {
      defects.note(Defect.Kind.VALUE, part, field + " = " + value);
    }
  }

  String text(int size) throws BrokenFileException {
    return new String(bytes, take(size), size, StandardCharsets.ISO_8859_1);
  }

  byte[] rest() {
    int from = next;
    next = bytes.length;
    return Arrays.copyOfRange(bytes, from, next);
  }

  void requireRemaining(long least, long most) throws BrokenFileException {
    if (remaining() < least || remaining() > most) {
      throw defects.fatal(Defect.Kind.LENGTH, part);
    }
  }

  void requireEnd() throws BrokenFileException {
    requireRemaining(0, 0);
  }

  private int take(int size) throws BrokenFileException {
    requireRemaining(size, Integer.MAX_VALUE);
    next += size;
    return next - size;
  }
}
