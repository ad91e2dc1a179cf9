package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;
import org.dmftools.xml.SourceFile;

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

  default boolean leadsToFolder(Path path) {
    try {
      return describeTarget(path).kind() == FileKind.FOLDER;
    } catch (IOException e) {
      return false;
    }
  }

  /** The one path that all the ways to an entry share. */
  default Path realPath(Path path) throws IOException {
    return path.toAbsolutePath().normalize();
  }

  /** The text of a file, or of the one that a link leads to. */
  default SourceFile read(Path file) throws IOException {
    return StoredTexts.read(this, file);
  }

  /** Opens an entry that was found to be a {@link FileKind#FILE}. */
  InputStream open(Path file) throws IOException;
}
