package org.dmftools.jpeg2000;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream that is read once and forwards, through one buffer. */
final class ByteSource {
  /** The end of a part that runs to the end of the file. */
  static final long OPEN_END = Long.MAX_VALUE;

  private final InputStream in;
  private final byte[] buffer;
  private int next;
  private int filled;
  private long bufferOffset;
  private int lastPair;

  ByteSource(InputStream in, int bufferBytes) {
    this.in = in;
    buffer = new byte[bufferBytes];
  }

  long position() {
    return bufferOffset + next;
  }

  /** The first bytes of the file, which stay unread. To be called before anything else. */
  byte[] start(int most) throws IOException {
    filled = in.readNBytes(buffer, 0, buffer.length);
    return Arrays.copyOf(buffer, Math.min(most, filled));
  }

  boolean hasMore() throws IOException {
    if (next == filled) {
      bufferOffset += filled;
      next = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
    }
    return next < filled;
  }

  /** Whether anything is left before an end, which may be {@link #OPEN_END}. */
  boolean isBefore(long end) throws IOException {
    return end == OPEN_END ? hasMore() : position() < end;
  }

  /** An unsigned number, high byte first. */
  long number(int bytes) throws IOException, BrokenFileException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      requireMore();
      value = value << Byte.SIZE | Byte.toUnsignedInt(buffer[next]);
      advance(1);
    }
    return value;
  }

  /** Reads up to an end, and keeps only the first bytes. */
  byte[] keep(long end, int most) throws IOException, BrokenFileException {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    while (kept.size() < most && isBefore(end)) {
      requireMore();
      int count = Math.min(availableBefore(end), most - kept.size());
      kept.write(buffer, next, count);
      advance(count);
    }
    skipTo(end);
    return kept.toByteArray();
  }

  void skipTo(long end) throws IOException, BrokenFileException {
    while (isBefore(end)) {
      requireMore();
      advance(availableBefore(end));
    }
  }

  /** The last two bytes that were read or skipped. */
  int lastPair() {
    return lastPair & 0xFFFF;
  }

  private int availableBefore(long end) {
    return (int) Math.min(filled - next, end - position());
  }

  private void advance(int count) {
    for (int i = Math.max(0, count - 2); i < count; i++) {
      lastPair = lastPair << Byte.SIZE | Byte.toUnsignedInt(buffer[next + i]);
    }
    next += count;
  }

  private void requireMore() throws IOException, BrokenFileException {
    if (!hasMore()) {
      throw new BrokenFileException(new Defect(Defect.Kind.CUT_OFF, "", "", position()));
    }
  }
}
