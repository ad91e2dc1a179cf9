package org.dmftools.assembly;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.Patience;

/**
 * A hidden folder in which a package is made, beside its final place, so that it appears whole by
 * one rename. Closing it removes what is left; the next one removes those of killed commands.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".new-";

  private final Path folder;
  private final FolderLock lock;

  private Staging(Path folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static Staging in(Path parent, Runnable checkCancelled) throws IOException {
    Files.createDirectories(parent);
    // Between its making and its locking, a folder looks abandoned.
    try (FolderLock unused = FolderLock.take(parent, reason -> {}, checkCancelled)) {
      try (DirectoryStream<Path> others =
          Files.newDirectoryStream(parent, PREFIX + "*" + AtomicFile.TEMPORARY)) {
        others.forEach(Staging::removeIfAbandoned);
      }
      Path folder = Files.createDirectory(parent.resolve(freshName()));
      return new Staging(folder, FolderLock.take(folder, reason -> {}, () -> {}));
    }
  }

  private static String freshName() {
    return PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + AtomicFile.TEMPORARY;
  }

  private static void removeIfAbandoned(Path other) {
    try {
      if (FileKind.of(other) == FileKind.FOLDER && !FolderLock.isTaken(other)) {
        // On a drive without locks its command may be alive. It must fail, not deliver a part.
        remove(Files.move(other, other.resolveSibling(freshName())));
      }
    } catch (IOException e) {
      // It is hidden, and the next command tries again.
    }
  }

  /** A place in it. */
  Path resolve(String name) {
    return folder.resolve(name);
  }

  static void requireFree(Path target) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new RefusalException(AssemblyText.exists(target));
    }
  }

  /** Renames a folder, never over another. */
  static void rename(Path from, Path to) throws IOException {
    try {
      Patience.retry(() -> Files.move(from, to));
    } catch (FileAlreadyExistsException e) {
      throw new RefusalException(AssemblyText.exists(to));
    }
  }

  @Override
  public void close() {
    lock.close();
    remove(folder);
  }

  private static void remove(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // As above.
    }
  }
}
