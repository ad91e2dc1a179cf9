package org.dmftools.distribution;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies, deletes and zips whole folders. */
final class Folders {
  private Folders() {}

  /** Everything in the folder, each folder before its content. */
  static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path path : walk(from)) {
      Path copy = to.resolve(from.relativize(path).toString());
      if (Files.isDirectory(path)) {
        Files.createDirectories(copy);
      } else {
        Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      List<Path> paths = walk(folder);
      for (int i = paths.size() - 1; i >= 0; i--) {
        // Windows deletes no read-only file.
        paths.get(i).toFile().setWritable(true);
        Files.delete(paths.get(i));
      }
    }
  }

  /** Zips the folder under its own name. Permissions go by name, as Windows has none to read. */
  static void zip(Path folder, Path zip, Predicate<String> isProgram) throws IOException {
    try (FileSystem archive =
        FileSystems.newFileSystem(zip, Map.of("create", true, "enablePosixFileAttributes", true))) {
      Path top = archive.getPath(folder.getFileName().toString());
      copy(folder, top);
      for (Path path : walk(top)) {
        boolean executable =
            Files.isDirectory(path) || isProgram.test(top.relativize(path).toString());
        Files.setPosixFilePermissions(
            path, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
  }
}
