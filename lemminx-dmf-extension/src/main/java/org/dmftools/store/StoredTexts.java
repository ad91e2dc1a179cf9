package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.dmftools.xml.SourceFile;

/** Reads whole files of a store, as far as they are small enough to be texts. */
final class StoredTexts {
  private StoredTexts() {}

  static SourceFile read(PackageStore store, Path file) throws IOException {
    SourceFile.requireFitting(store.describe(file).size());
    try (InputStream in = store.open(file)) {
      return SourceFile.decode(bytesOf(in));
    }
  }

  /** A file may have grown since it was measured. */
  static byte[] bytesOf(InputStream in) throws IOException {
    return in.readNBytes(SourceFile.MAX_MEGABYTES * 1024 * 1024);
  }
}
