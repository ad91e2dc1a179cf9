package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.disk.FolderLock;

/** The terminal or the editor that a command on a whole package runs for. */
public interface Supervisor {
  /** Keeps other commands out of the package. */
  FolderLock lock(Path folder) throws IOException;

  /** Hears that the first change is about to be made, and may still refuse it. */
  default void beforeChanging() throws IOException {}
}
