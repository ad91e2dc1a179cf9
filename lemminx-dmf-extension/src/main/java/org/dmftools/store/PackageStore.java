package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;

/**
 * Where the files of packages are kept. Every look at a package goes through it, and its paths need
 * not be those of a disk.
 */
public interface PackageStore {
  record Entry(FileKind kind, long size, FileTime modified) {}

  /** The entries of a folder, in any order. The caller closes the stream. */
  Stream<Path> list(Path folder) throws IOException;

  /** The entry itself, not what it may link to. */
  Entry describe(Path path) throws IOException;

  /** What an entry leads to, in a store that has links. */
  default Entry describeTarget(Path path) throws IOException {
    return describe(path);
  }

  /** Opens an entry that was found to be a {@link FileKind#FILE}. */
  InputStream open(Path file) throws IOException;
}
