package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Reader;
import org.dmftools.pack.Digests;

/** What one pass over an image yields. */
public record ImageReading(Examination examination, String md5) {

  /** {@code checkCancelled} throws to abandon the reading. */
  public static ImageReading of(InputStream file, Runnable checkCancelled) throws IOException {
    MessageDigest md5 = Digests.newDigest(Digests.MD5);
    InputStream hashed =
        new DigestInputStream(file, md5) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            checkCancelled.run();
            return super.read(buffer, offset, length);
          }
        };
    Examination examination = Jp2Reader.examine(hashed);
    hashed.transferTo(OutputStream.nullOutputStream());
    return new ImageReading(examination, HexFormat.of().formatHex(md5.digest()));
  }
}
