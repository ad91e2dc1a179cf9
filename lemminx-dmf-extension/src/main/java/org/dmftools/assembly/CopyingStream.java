package org.dmftools.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Writes whatever is read through it, so that one pass copies a file and examines it. */
final class CopyingStream extends InputStream {
  private final InputStream in;
  private final OutputStream copy;

  CopyingStream(InputStream in, OutputStream copy) {
    this.in = in;
    this.copy = copy;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count > 0) {
      copy.write(buffer, offset, count);
    }
    return count;
  }
}
