package org.dmftools.pack;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.FolderLock;
import org.jspecify.annotations.Nullable;

/** The names, sizes and times of a package's files at one moment. Links are not followed. */
public final class Listing {

  /** A book of 3,000 pages has 15,000 files. */
  static final int MOST_FILES = 200_000;

  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)thumbs\\.db|ehthumbs\\.db|desktop\\.ini|\\.ds_store|__macosx|(\\._|\\.#|~\\$).*|#.*#"
              + "|.*(~|\\.(bak|orig|tmp|sw[nop])|"
              + Pattern.quote(AtomicFile.TEMPORARY)
              + ")|"
              + Pattern.quote(FolderLock.FILE_NAME));
  private static final Pattern SETTINGS =
      Pattern.compile("\\.(dmf\\.json|git|gitattributes|gitignore|editorconfig|vscode|idea|svn)");

  private final Map<String, PackageFile> files = new TreeMap<>();
  private final Map<String, PackageFile> byFoldedPath = new HashMap<>();
  private final Supplier<Map<String, List<PackageFile>>> byFoldedName =
      Suppliers.memoize(
          () ->
              files.values().stream()
                  .collect(Collectors.groupingBy(file -> PackagePath.fold(file.name()))));
  private final Set<String> foldersWithFiles = new HashSet<>();
  private final Map<String, Path> litter = new TreeMap<>();
  private final Set<String> settings = new TreeSet<>();
  private final Set<String> unreadable = new TreeSet<>();
  private final Map<Path, FileTime> folderTimes = new HashMap<>();

  private Listing() {}

  public static Listing of(Path folder) throws IOException {
    Listing listing = new Listing();
    listing.list(folder, "");
    for (PackageFile file : listing.files()) {
      listing.byFoldedPath.putIfAbsent(PackagePath.fold(file.path()), file);
      listing.foldersWithFiles.add(PackagePath.fold(file.folder()));
    }
    return listing;
  }

  private void list(Path folder, String prefix) throws IOException {
    folderTimes.put(folder, Files.getLastModifiedTime(folder));
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        children.add(child);
        if (files.size() + folderTimes.size() + children.size() > MOST_FILES) {
          throw new RefusalException(PackageText.tooManyFiles(MOST_FILES));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e);
    }
    children.forEach(child -> add(child, prefix));
  }

  private void add(Path child, String prefix) {
    String name = nameOf(child);
    String path = prefix + name;
    if (SETTINGS.matcher(name).matches()) {
      settings.add(path);
    } else if (isLitter(name)) {
      if (!FolderLock.isOurs(child)) {
        litter.put(path, child);
      }
    } else {
      try {
        BasicFileAttributes facts =
            Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        FileKind kind = FileKind.of(child, facts);
        if (kind == FileKind.FOLDER) {
          list(child, path + "/");
        } else {
          files.put(
              path,
              new PackageFile(
                  path, child, facts.size(), facts.lastModifiedTime(), kind == FileKind.FILE));
        }
      } catch (IOException e) {
        unreadable.add(path);
      }
    }
  }

  static String nameOf(Path file) {
    return Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
  }

  /** Whether a name is one that an editor or the system leaves behind. */
  public static boolean isLitter(String name) {
    return LITTER.matcher(name).matches();
  }

  /** The files in order of their paths, without litter and settings. */
  public Collection<PackageFile> files() {
    return Collections.unmodifiableCollection(files.values());
  }

  /** The file at a parsed path, else one whose path differs only in case. */
  public @Nullable PackageFile find(@Nullable String path) {
    if (path == null) {
      return null;
    }
    PackageFile exact = files.get(path);
    return exact != null ? exact : byFoldedPath.get(PackagePath.fold(path));
  }

  /**
   * The file that a path means even when it was written on another machine: the one that it ends
   * with, else the only one of its name.
   */
  public @Nullable PackageFile locate(String written) {
    PackageFile exact = find(PackagePath.parse(written));
    if (exact != null) {
      return exact;
    }
    String path =
        PackagePath.fold(
            "/"
                + Normalizer.normalize(written.strip(), Normalizer.Form.NFC)
                    .replaceAll("[\\\\/]+", "/"));
    List<PackageFile> namesakes =
        byFoldedName.get().getOrDefault(PackagePath.nameOf(path), List.of());
    return namesakes.size() == 1
        ? namesakes.get(0)
        : namesakes.stream()
            .filter(file -> path.endsWith("/" + PackagePath.fold(file.path())))
            .max(Comparator.comparingInt(file -> file.path().length()))
            .orElse(null);
  }

  public boolean hasFilesIn(String folder) {
    return foldersWithFiles.contains(PackagePath.fold(folder));
  }

  /** Backups, thumbnails and the like, by their paths. */
  public Map<String, Path> litter() {
    return Collections.unmodifiableMap(litter);
  }

  /** The temporary files that an interrupted command left. */
  public List<Path> leftovers() {
    return litter.values().stream()
        .filter(file -> file.toString().endsWith(AtomicFile.TEMPORARY))
        .toList();
  }

  /** The settings of this tool, of editors and of version control. */
  public Set<String> settings() {
    return Collections.unmodifiableSet(settings);
  }

  public Set<String> unreadable() {
    return Collections.unmodifiableSet(unreadable);
  }

  /** Whether a path may exist although it is not among the files. */
  public boolean mayHide(String path) {
    String folder = PackagePath.folderOf(path);
    return litter.containsKey(path)
        || settings.contains(path)
        || unreadable.contains(path)
        || unreadable.contains(folder)
        || find(folder) != null;
  }

  /** Whether no file has been added, removed or renamed since; it costs one look per folder. */
  public boolean hasSameFolders() {
    try {
      for (Map.Entry<Path, FileTime> folder : folderTimes.entrySet()) {
        if (!Files.getLastModifiedTime(folder.getKey()).equals(folder.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean hasSameFiles(Listing other) {
    return files.equals(other.files)
        && litter.equals(other.litter)
        && settings.equals(other.settings);
  }
}
