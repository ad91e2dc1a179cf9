package org.dmftools.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dmftools.catalog.RefusalException;

/** Remembers what was read from a file or folder, for as long as its time and size stay. */
final class FileMemo<T> {
  interface Reader<T> {
    Optional<T> read(Path path) throws IOException;
  }

  /** {@code settled} is false when the file was so new that a change could have kept its time. */
  private record Entry<T>(FileTime modified, long size, boolean settled, Optional<T> value) {}

  /** The coarsest clock in use, that of FAT. */
  private static final long TICK_MILLIS = 2_000;

  private static final int MOST_ENTRIES = 256;

  private final PackageStore store;
  private final Reader<T> reader;
  private final int mostEntries;

  /** The one least recently used comes first. */
  private final Map<Path, Entry<T>> entries =
      Collections.synchronizedMap(
          new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Path, FileMemo.Entry<T>> eldest) {
              return size() > mostEntries;
            }
          });

  FileMemo(PackageStore store, Reader<T> reader) {
    this(store, reader, MOST_ENTRIES);
  }

  FileMemo(PackageStore store, Reader<T> reader, int mostEntries) {
    this.mostEntries = mostEntries;
    this.store = store;
    this.reader = reader;
  }

  /** Empty also when the file cannot be read; whoever checks that file reports why. */
  Optional<T> get(Path path) {
    try {
      PackageStore.Entry now = store.describeTarget(path);
      FileTime modified = now.modified();
      Entry<T> known = entries.get(path);
      if (known == null
          || !known.settled()
          || !known.modified().equals(modified)
          || known.size() != now.size()) {
        boolean settled = Math.abs(System.currentTimeMillis() - modified.toMillis()) > TICK_MILLIS;
        known = new Entry<>(modified, now.size(), settled, read(path));
        entries.put(path, known);
      }
      return known.value();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private Optional<T> read(Path path) throws IOException {
    try {
      return reader.read(path);
    } catch (RefusalException e) {
      return Optional.empty();
    }
  }
}
