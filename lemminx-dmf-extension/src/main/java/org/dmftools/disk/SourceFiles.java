package org.dmftools.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.xml.SourceFile;

/** Reads the text of a file on disk. */
public final class SourceFiles {
  private SourceFiles() {}

  /**
   * Reads a file, or the one that a link leads to.
   *
   * @throws RefusalException when it is too big, or no ordinary file
   */
  public static SourceFile read(Path file) throws IOException {
    // Opening a pipe would wait for ever.
    if (Files.exists(file) && !FileKind.leadsToFile(file)) {
      throw new RefusalException(PackageText.causeNotAFile());
    }
    SourceFile.requireFitting(Files.size(file));
    return SourceFile.decode(Files.readAllBytes(file));
  }
}
