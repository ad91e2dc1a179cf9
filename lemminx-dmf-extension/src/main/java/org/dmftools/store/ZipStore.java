package org.dmftools.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.SourceFile;

/**
 * A ZIP archive, read in place, as a folder at the archive's own path. Entry names are only ever
 * keys of a map, so none can lead a read anywhere.
 */
public final class ZipStore implements PackageStore, Closeable {
  /** Some thirty books of 3,000 pages; it bounds the memory of the index. */
  static final int MOST_ENTRIES = 500_000;

  static final int MOST_FOLDERS_DEEP = 32;

  /** Scans do not shrink, and XML shrinks some twenty times. */
  static final int MOST_EXPANSION = 200;

  /** An archive whose content is smaller may expand at any rate. */
  private static final long HARMLESS_BYTES = 256L << 20;

  private static final Pattern ROOTED = Pattern.compile("(?s)/.*|[A-Za-z]:.*");
  private static final Splitter STEPS = Splitter.on('/').omitEmptyStrings();
  private static final FileTime UNCHANGING = FileTime.fromMillis(0);

  private final ZipFile zip;
  private final Path archive;
  private final Path absolute;

  /** By their paths in the archive. */
  private final Map<String, ZipEntry> files = new HashMap<>();

  private final Map<String, Set<String>> folders = new HashMap<>();

  private ZipStore(ZipFile zip, Path archive) {
    this.zip = zip;
    this.archive = archive;
    absolute = archive.toAbsolutePath().normalize();
  }

  public static boolean isZip(Path file) {
    return PathInPackage.foldedName(file).endsWith(".zip");
  }

  /**
   * Reads the archive's directory, and none of its content.
   *
   * @throws RefusalException when it cannot be read, or is beyond a limit
   */
  public static ZipStore of(Path archive) throws IOException {
    ZipFile zip = openZip(archive);
    try {
      ZipStore store = new ZipStore(zip, archive);
      store.index("");
      // Its files lie at the top, so it would be unpacked into a folder of its name.
      if (new PackageFinder(store).at(archive).isPresent()) {
        String name = PathInPackage.nameOf(store.absolute);
        store.index(name.substring(0, name.lastIndexOf('.')) + "/");
      }
      return store;
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Czech Windows writes names in its console's code page, and marks nothing. */
  private static ZipFile openZip(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile(), UTF_8);
    } catch (ZipException | EOFException notInUtf8) {
      try {
        return new ZipFile(archive.toFile(), Charset.forName("IBM852"));
      } catch (ZipException | EOFException e) {
        String cause = String.valueOf(e.getMessage());
        throw new RefusalException(
            cause.contains("encrypted")
                ? PackageText.zipEncrypted()
                : cause.contains("compression method")
                    ? PackageText.zipMethod()
                    : PackageText.zipBroken());
      }
    }
  }

  private void index(String prefix) throws IOException {
    if (zip.size() > MOST_ENTRIES) {
      throw new RefusalException(PackageText.zipTooMany(MOST_ENTRIES));
    }
    files.clear();
    folders.clear();
    folders.put("", new HashSet<>());
    long room = Math.max(HARMLESS_BYTES, MOST_EXPANSION * Files.size(archive));
    for (ZipEntry entry : entries()) {
      if (entry.getSize() < 0 || entry.getSize() > room) {
        throw new RefusalException(PackageText.zipTooDense(MOST_EXPANSION));
      }
      room -= entry.getSize();
      add(prefix, entry);
    }
  }

  private List<? extends ZipEntry> entries() {
    try {
      return zip.stream().toList();
    } catch (IllegalArgumentException undecodable) {
      throw new RefusalException(PackageText.zipBroken());
    }
  }

  private void add(String prefix, ZipEntry entry) {
    // Older .NET programs part the folders with backslashes.
    String name = entry.getName().replace('\\', '/');
    List<String> steps =
        STEPS.splitToStream(prefix + name).filter(step -> !step.equals(".")).toList();
    if (ROOTED.matcher(name).matches() || !steps.stream().allMatch(this::isFileName)) {
      throw new RefusalException(PackageText.zipOutside(entry.getName()));
    }
    if (steps.size() > MOST_FOLDERS_DEEP + 1) {
      throw new RefusalException(PackageText.zipTooDeep(entry.getName(), MOST_FOLDERS_DEEP));
    }
    String path = "";
    for (String step : steps) {
      folder(path, entry).add(step);
      path = path.isEmpty() ? step : path + "/" + step;
    }
    if (name.endsWith("/")) {
      folder(path, entry);
    } else if (folders.containsKey(path) || files.put(path, entry) != null) {
      throw new RefusalException(PackageText.zipTwice(entry.getName()));
    }
  }

  @CanIgnoreReturnValue
  private Set<String> folder(String path, ZipEntry entry) {
    if (files.containsKey(path)) {
      throw new RefusalException(PackageText.zipTwice(entry.getName()));
    }
    if (folders.size() > MOST_ENTRIES) {
      throw new RefusalException(PackageText.zipTooMany(MOST_ENTRIES));
    }
    return folders.computeIfAbsent(path, unused -> new HashSet<>());
  }

  private boolean isFileName(String step) {
    try {
      return !step.equals("..") && absolute.equals(absolute.resolve(step).getParent());
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The text of a file in it; empty if there is no such file. */
  public Optional<SourceFile> text(Path file) {
    try {
      return files.containsKey(keyOf(file)) ? Optional.of(read(file)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Stream<Path> list(Path folder) throws IOException {
    Set<String> names = folders.get(keyOf(folder));
    if (names == null) {
      throw new NoSuchFileException(folder.toString());
    }
    return names.stream().map(folder::resolve);
  }

  @Override
  public Entry describe(Path path) throws IOException {
    return folders.containsKey(keyOf(path))
        ? new Entry(FileKind.FOLDER, 0, UNCHANGING)
        : new Entry(FileKind.FILE, entryAt(path).getSize(), UNCHANGING);
  }

  @Override
  public InputStream open(Path file) throws IOException {
    ZipEntry entry = entryAt(file);
    return new ZipEntryStream(zip.getInputStream(entry), entry);
  }

  private ZipEntry entryAt(Path file) throws NoSuchFileException {
    ZipEntry entry = files.get(keyOf(file));
    if (entry == null) {
      throw new NoSuchFileException(file.toString());
    }
    return entry;
  }

  /** For a path outside the archive, a key that no entry has. */
  private String keyOf(Path path) {
    Path full = path.toAbsolutePath().normalize();
    return full.startsWith(absolute)
        ? absolute.relativize(full).toString().replace('\\', '/')
        : "..";
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
