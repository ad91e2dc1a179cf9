package org.dmftools.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.WriteText;

/**
 * Replaces a file so that a crash, a full disk or another writer leaves it whole, old or new. It
 * keeps the file's permissions, refuses a read-only one, and writes through a link.
 */
public final class AtomicFile {
  /** The end of the name of a file that is being written and is not yet in its place. */
  public static final String TEMPORARY = ".dmf-tmp";

  /** Tells whether the file still holds what its new content was made from. */
  public interface Original {
    boolean isStillThere() throws IOException;
  }

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  /** Puts the written file in the place of the old one. */
  interface Rename {
    void move(Path from, Path to) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes a file unless somebody has changed it since it was read.
   *
   * @throws RefusalException when it has changed, is read-only, or stays open in another program
   */
  public static void write(Path file, byte[] bytes, Original original) throws IOException {
    write(
        file,
        channel -> {
          ByteBuffer rest = ByteBuffer.wrap(bytes);
          while (rest.hasRemaining()) {
            channel.write(rest);
          }
        },
        original);
  }

  /** The same for content that is too long to be held in memory. */
  public static void write(Path file, Content content, Original original) throws IOException {
    write(
        file,
        content,
        original,
        (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  static void write(Path file, Content content, Original original, Rename rename)
      throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    if (exists) {
      requireWritable(file);
    }
    Path temporary = temporaryBeside(target);
    FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel) {
        if (exists) {
          copyPermissions(target, temporary);
        }
        content.writeTo(channel);
        channel.force(true);
      }
      whileHeld(
          file,
          () -> {
            // Comparing a long file takes long enough for a save to slip in behind it.
            List<Object> before = stampOf(target);
            if (!original.isStillThere() || !before.equals(stampOf(target))) {
              throw changed(file);
            }
            rename.move(temporary, target);
          });
    } finally {
      discard(temporary);
    }
  }

  /** Refuses now what {@link #write} would refuse later, so that work on several files can wait. */
  public static void requireReplaceable(Path file) throws IOException {
    requireWritable(file);
    // Renaming a file to its own name changes nothing, and fails on Windows while it is held.
    whileHeld(file, () -> Files.move(file, file, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * The same for a file that need not exist. Only a try tells whether its folder takes a new one.
   */
  public static void requireWritableAt(Path file) throws IOException {
    boolean exists = Files.exists(file);
    if (exists) {
      requireReplaceable(file);
    }
    discard(Files.createFile(temporaryBeside(exists ? file.toRealPath() : file)));
  }

  private static Path temporaryBeside(Path file) {
    return file.resolveSibling(
        "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + TEMPORARY);
  }

  /** The refusal to write over somebody's change. */
  private static RefusalException changed(Path file) {
    return new RefusalException(WriteText.changed(nameOf(file)));
  }

  /** Removes a file of ours. One that resists is litter, which a check reports. */
  public static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // The failure that matters is that of the work itself.
    }
  }

  private static void requireWritable(Path file) {
    if (!Files.isWritable(file)) {
      throw Files.exists(file)
          ? new RefusalException(WriteText.readOnly(nameOf(file)))
          : changed(file);
    }
  }

  private static void whileHeld(Path file, Patience.Attempt attempt) throws IOException {
    try {
      Patience.retry(attempt);
    } catch (IOException e) {
      if (Patience.seemsHeld(e)) {
        throw new RefusalException(WriteText.held(nameOf(file)));
      }
      throw e;
    }
  }

  private static List<Object> stampOf(Path file) throws IOException {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(facts.size(), facts.lastModifiedTime(), String.valueOf(facts.fileKey()));
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and shared drives often fix all three for every file.
    }
  }
}
