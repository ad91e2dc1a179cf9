package org.dmftools.rewrite;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.AtomicFile;
import org.dmftools.store.Litter;
import org.dmftools.store.Packages;

/** The temporary files of a command that was killed. */
public final class Leftovers {
  private Leftovers() {}

  /** Removes those of a package or of a folder of loose files. The caller holds its lock. */
  public static void removeFrom(Path folder) {
    try {
      if (Packages.ON_DISK.at(folder).isPresent()) {
        Litter.leftoversIn(Packages.ON_DISK.list(folder)).forEach(AtomicFile::discard);
      } else {
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(folder, ".*" + AtomicFile.TEMPORARY)) {
          files.forEach(AtomicFile::discard);
        }
      }
    } catch (IOException | DirectoryIteratorException | RefusalException e) {
      // The work that follows meets the same failure, and reports it.
    }
  }
}
