package org.dmftools.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.dmftools.disk.FileKind;

/**
 * Standard output that outlives its reader. After {@code | head} has had enough, the rest is
 * dropped and the command finishes its work. A file that cannot take more is still a failure.
 */
final class StandardOutput extends OutputStream {
  private final FileOutputStream target;
  private boolean abandoned;

  StandardOutput(FileOutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (abandoned) {
      return;
    }
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      if (isFile(target.getChannel())) {
        throw e;
      }
      abandoned = true;
    }
  }

  /**
   * The failure itself tells its cause only in the system's language. But a pipe has no position,
   * or on Windows none beyond 0 and no locks.
   */
  private static boolean isFile(FileChannel channel) {
    try {
      if (channel.position() == 0 && FileKind.WINDOWS) {
        FileLock lock = channel.tryLock();
        if (lock != null) {
          lock.release();
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
