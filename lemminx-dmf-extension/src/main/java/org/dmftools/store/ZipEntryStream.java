package org.dmftools.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;

/** The content of an entry, held to the length and the CRC that the archive states for it. */
final class ZipEntryStream extends InputStream {
  private final InputStream in;
  private final ZipEntry entry;
  private final CRC32 crc = new CRC32();
  private long done;

  ZipEntryStream(InputStream in, ZipEntry entry) {
    this.in = in;
    this.entry = entry;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(buffer, offset, length);
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
    if (count > 0) {
      crc.update(buffer, offset, count);
      done += count;
    }
    if (done > entry.getSize()
        || (count < 0 && (done != entry.getSize() || crc.getValue() != entry.getCrc()))) {
      throw damaged();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static RefusalException damaged() {
    return new RefusalException(PackageText.zipEntryDamaged());
  }
}
