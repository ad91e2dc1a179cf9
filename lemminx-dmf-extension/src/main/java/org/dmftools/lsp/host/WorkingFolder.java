package org.dmftools.lsp.host;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.lemminx.utils.FilesUtils;

/** The folder where LemMinX keeps its cache, which {@code xml.server.workDir} may move. */
public final class WorkingFolder {
  private WorkingFolder() {}

  public static Path resolve(Path relative) throws IOException {
    try {
      return FilesUtils.getDeployedPath(relative).toAbsolutePath();
    } catch (LinkageError e) {
      throw new IOException(
          "LemMinX " + HostFaults.version() + " lacks FilesUtils.getDeployedPath", e);
    }
  }
}
