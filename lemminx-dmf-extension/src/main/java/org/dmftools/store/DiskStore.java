package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.SourceFiles;
import org.dmftools.xml.SourceFile;

/** Packages that are folders on disk. */
final class DiskStore implements PackageStore {
  /** The lock of a command that is running here is no part of the package. */
  @Override
  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public Stream<Path> list(Path folder) throws IOException {
    return Files.list(folder).filter(child -> !FolderLock.isOurs(child));
  }

  @Override
  public Entry describe(Path path) throws IOException {
    BasicFileAttributes facts =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    return new Entry(FileKind.of(path, facts), facts.size(), facts.lastModifiedTime());
  }

  @Override
  public Entry describeTarget(Path path) throws IOException {
    BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
    FileKind kind = facts.isDirectory() ? FileKind.FOLDER : FileKind.of(path, facts);
    return new Entry(kind, facts.size(), facts.lastModifiedTime());
  }

  @Override
  public Path realPath(Path path) throws IOException {
    return path.toRealPath();
  }

  @Override
  public SourceFile read(Path file) throws IOException {
    return SourceFiles.read(file);
  }

  @Override
  public InputStream open(Path file) throws IOException {
    return FileKind.open(file);
  }
}
