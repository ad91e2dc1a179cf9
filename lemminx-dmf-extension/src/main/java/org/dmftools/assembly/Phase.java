package org.dmftools.assembly;

import java.nio.file.Path;
import org.dmftools.delivery.ProgressListener;

/** One part of a long piece of work, which moves its progress from one per cent to another. */
public record Phase(ProgressListener whole, int from, int to) implements ProgressListener {
  @Override
  public void advanced(Path folder, long doneBytes, long totalBytes) {
    whole.advanced(folder, from + (to - from) * doneBytes / Math.max(1, totalBytes), 100);
  }

  @Override
  public void checkCancelled() {
    whole.checkCancelled();
  }
}
