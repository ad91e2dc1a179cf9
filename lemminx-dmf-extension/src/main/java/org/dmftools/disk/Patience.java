package org.dmftools.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Outwaits a program that has a file open, as virus scanners and indexers do for a moment. */
public final class Patience {
  private static final long FIRST_PAUSE_MILLIS = 20;
  private static final int MOST_PAUSES = 7;

  /** Work on one file, which may be done again. */
  public interface Attempt {
    void run() throws IOException;
  }

  /** Reads one file, and may do so again. */
  public interface Reading<T> {
    T get() throws IOException;
  }

  private Patience() {}

  /** Tries for about two and a half seconds while the file seems held, then throws the failure. */
  public static void retry(Attempt attempt) throws IOException {
    var unused =
        retry(
            () -> {
              attempt.run();
              return true;
            },
            Patience::seemsHeld);
  }

  /** Only Windows keeps a held file from being read, and it does not call that "access denied". */
  public static <T> T read(Reading<T> reading) throws IOException {
    return retry(
        reading, failure -> FileKind.WINDOWS && failure.getClass() == FileSystemException.class);
  }

  private static <T> T retry(Reading<T> work, Predicate<IOException> mayPass) throws IOException {
    for (int pauses = 0; ; pauses++) {
      try {
        return work.get();
      } catch (IOException e) {
        if (!mayPass.test(e) || pauses == MOST_PAUSES) {
          throw e;
        }
        pause(FIRST_PAUSE_MILLIS << pauses);
      }
    }
  }

  /** Windows reports an open file as "access denied", or as a failure without a type of its own. */
  public static boolean seemsHeld(IOException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass() == FileSystemException.class;
  }

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
