package org.dmftools.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.WriteText;
import org.jspecify.annotations.Nullable;

/**
 * Lets one command at a time change a folder. The system holds the lock, on a file in the folder,
 * so it reaches other machines on a shared drive and ends with a killed process.
 */
public final class FolderLock implements AutoCloseable {
  public static final String FILE_NAME = ".dmf-lock";

  /** For a command that writes nothing. */
  public static final FolderLock NONE = new FolderLock(null, null);

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final long PAUSE_MILLIS = 100;
  private static final int MOST_FAILED_OPENINGS = 10;

  /** On Unix, closing any channel to a file ends the process's lock, so threads settle it here. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final @Nullable Path file;
  private final @Nullable FileChannel channel;

  private FolderLock(@Nullable Path file, @Nullable FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Takes the lock, telling {@code onWait} once if it must wait. Where the folder is read-only or
   * knows no locks, it goes on without one: {@link AtomicFile} still loses no change.
   *
   * @throws RefusalException when the other command takes too long
   */
  public static FolderLock take(Path folder, Consumer<Message> onWait, Runnable checkCancelled)
      throws IOException {
    return take(folder, onWait, checkCancelled, LONGEST_WAIT);
  }

  static FolderLock take(
      Path folder, Consumer<Message> onWait, Runnable checkCancelled, Duration longest)
      throws IOException {
    Path file = folder.toRealPath().resolve(FILE_NAME);
    long deadline = System.nanoTime() + longest.toNanos();
    boolean told = false;
    for (int failures = 0; ; Patience.pause(PAUSE_MILLIS)) {
      checkCancelled.run();
      try {
        FolderLock lock = attempt(file);
        if (lock != null) {
          return lock;
        }
      } catch (IOException e) {
        // Windows refuses to open a lock file for a moment while its holder deletes it.
        if (++failures == MOST_FAILED_OPENINGS || !Files.isWritable(folder)) {
          return NONE;
        }
        continue;
      }
      if (System.nanoTime() - deadline >= 0) {
        throw new RefusalException(WriteText.busy(folder));
      }
      if (!told) {
        onWait.accept(WriteText.waiting(folder, longest.toSeconds()));
        told = true;
      }
    }
  }

  /** Whether a command, here or in another process, is holding a folder's lock. */
  public static boolean isTaken(Path folder) throws IOException {
    try (FolderLock lock = attempt(folder.toRealPath().resolve(FILE_NAME))) {
      return lock == null;
    }
  }

  /** Whether a file is the lock of a command that is running in this process. */
  public static boolean isOurs(Path file) {
    try {
      return file.endsWith(FILE_NAME) && HELD_HERE.contains(file.toRealPath());
    } catch (IOException e) {
      // It has just been released.
      return true;
    }
  }

  /** Null while another command has the lock. */
  private static @Nullable FolderLock attempt(Path file) throws IOException {
    if (!HELD_HERE.add(file)) {
      return null;
    }
    FileChannel channel = null;
    FolderLock lock = null;
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !FileKind.isFile(file)) {
        throw new IOException("Not a lock file: " + file);
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isLocked(channel) && isInPlace(channel, file)) {
        lock = new FolderLock(file, channel);
      }
      return lock;
    } finally {
      if (lock == null) {
        release(file, channel);
      }
    }
  }

  private static boolean isLocked(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // A drive without locks; the file must still be removed at the end.
      return true;
    }
  }

  /** A holder deletes the file and then writes to it, for whoever opened it just before. */
  private static boolean isInPlace(FileChannel channel, Path file) throws IOException {
    return channel.size() == 0 || (Files.exists(file) && Files.size(file) == channel.size());
  }

  @Override
  public void close() {
    if (file != null && channel != null) {
      try {
        Files.delete(file);
        channel.write(ByteBuffer.allocate(1), channel.size());
      } catch (IOException e) {
        // The next command takes the file over.
      }
      release(file, channel);
    }
  }

  private static void release(Path file, @Nullable FileChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // The lock ends with the process at the latest.
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
