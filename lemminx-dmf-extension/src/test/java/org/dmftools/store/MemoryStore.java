package org.dmftools.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;
import org.dmftools.testing.Pack;

/** A copy of a folder in memory, at a path that no disk has. It notes which files are opened. */
final class MemoryStore implements PackageStore {
  private final Map<Path, byte[]> files = new HashMap<>();
  private final Set<Path> opened = ConcurrentHashMap.newKeySet();
  private final Path folder;

  MemoryStore(Pack pack) throws IOException {
    folder = pack.folder().resolveSibling("memory").resolve(Pack.ID);
    pack.snapshot()
        .forEach(
            (path, bytes) ->
                files.put(folder.resolve(path), bytes.getBytes(StandardCharsets.ISO_8859_1)));
  }

  Path folder() {
    return folder;
  }

  /** The paths that were opened since the last call. */
  List<String> takeOpened() {
    List<String> paths =
        opened.stream().map(file -> folder.relativize(file).toString().replace('\\', '/')).toList();
    opened.clear();
    return paths;
  }

  @Override
  public Stream<Path> list(Path parent) {
    return files.keySet().stream()
        .filter(file -> file.startsWith(parent) && !file.equals(parent))
        .map(file -> parent.resolve(file.getName(parent.getNameCount())))
        .distinct();
  }

  @Override
  public Entry describe(Path path) throws IOException {
    byte[] bytes = files.get(path);
    if (bytes == null && list(path).findAny().isEmpty()) {
      throw new NoSuchFileException(path.toString());
    }
    return new Entry(
        bytes == null ? FileKind.FOLDER : FileKind.FILE,
        bytes == null ? 0 : bytes.length,
        FileTime.fromMillis(0));
  }

  @Override
  public InputStream open(Path file) {
    opened.add(file);
    return new ByteArrayInputStream(files.get(file));
  }
}
