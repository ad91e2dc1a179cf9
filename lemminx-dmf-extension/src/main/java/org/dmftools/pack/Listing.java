package org.dmftools.pack;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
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
import java.util.stream.Collectors;
import org.dmftools.document.FileRole;
import org.jspecify.annotations.Nullable;

/** The names, sizes and times of a package's files at one moment. Links are not followed. */
public final class Listing {

  /** A book of 3,000 pages has 15,000 files. */
  public static final int MOST_FILES = 200_000;

  private final Map<String, PackageFile> files;
  private final Map<String, Path> litter;
  private final Set<String> settings;
  private final Set<String> unreadable;
  private final Set<String> emptyFolders;
  private final Map<Path, FileTime> folderTimes;
  private final Map<String, PackageFile> byFoldedPath = new HashMap<>();
  private final Set<String> foldersWithFiles = new HashSet<>();
  private final Supplier<Map<String, List<PackageFile>>> byFoldedName =
      Suppliers.memoize(
          () ->
              files().stream()
                  .collect(Collectors.groupingBy(file -> PathInPackage.fold(file.name()))));

  /** All but {@code folderTimes} go by their paths in the package. */
  public Listing(
      Map<String, PackageFile> files,
      Map<String, Path> litter,
      Set<String> settings,
      Set<String> unreadable,
      Set<String> emptyFolders,
      Map<Path, FileTime> folderTimes) {
    this.files = new TreeMap<>(files);
    this.litter = new TreeMap<>(litter);
    this.settings = new TreeSet<>(settings);
    this.unreadable = new TreeSet<>(unreadable);
    this.emptyFolders = new TreeSet<>(emptyFolders);
    this.folderTimes = Map.copyOf(folderTimes);
    for (PackageFile file : this.files.values()) {
      byFoldedPath.putIfAbsent(PathInPackage.fold(file.path()), file);
      foldersWithFiles.add(PathInPackage.fold(file.folder()));
    }
  }

  /** The files in order of their paths, without litter and settings. */
  public Collection<PackageFile> files() {
    return Collections.unmodifiableCollection(files.values());
  }

  /** The listing as it will be with some more files. */
  public Listing plus(Collection<PackageFile> added) {
    Map<String, PackageFile> all = new HashMap<>(files);
    added.forEach(file -> all.put(file.path(), file));
    return new Listing(all, litter, settings, unreadable, emptyFolders, folderTimes);
  }

  /** The file at a parsed path, else one whose path differs only in case. */
  public @Nullable PackageFile find(@Nullable String path) {
    if (path == null) {
      return null;
    }
    PackageFile exact = files.get(path);
    return exact != null ? exact : byFoldedPath.get(PathInPackage.fold(path));
  }

  /**
   * The file that a path means even when it was written on another machine: the one that it ends
   * with, else the only one of its name.
   */
  public @Nullable PackageFile locate(String written) {
    PackageFile exact = find(PathInPackage.parse(written));
    if (exact != null) {
      return exact;
    }
    String path =
        PathInPackage.fold(
            "/"
                + Normalizer.normalize(written.strip(), Normalizer.Form.NFC)
                    .replaceAll("[\\\\/]+", "/"));
    List<PackageFile> namesakes =
        byFoldedName.get().getOrDefault(PathInPackage.nameOf(path), List.of());
    return namesakes.size() == 1
        ? namesakes.get(0)
        : namesakes.stream()
            .filter(file -> path.endsWith("/" + PathInPackage.fold(file.path())))
            .max(Comparator.comparingInt(file -> file.path().length()))
            .orElse(null);
  }

  /** The page file that a path names without its folder. */
  public @Nullable PackageFile findByNameAlone(String written) {
    return find(withPageFolder(written));
  }

  /** The path that a bare name of a page file stands for; null for any other path. */
  public @Nullable String withPageFolder(String written) {
    String path = PathInPackage.parse(written);
    return path == null || path.contains("/") || find(path) != null
        ? null
        : FileRole.ofPath(path).map(role -> role.folder() + "/" + path).orElse(null);
  }

  public boolean hasFilesIn(String folder) {
    return foldersWithFiles.contains(PathInPackage.fold(folder));
  }

  /** Backups, thumbnails and the like, by their paths. */
  public Map<String, Path> litter() {
    return Collections.unmodifiableMap(litter);
  }

  /** The settings of this tool, of editors and of version control. */
  public Set<String> settings() {
    return Collections.unmodifiableSet(settings);
  }

  public Set<String> unreadable() {
    return Collections.unmodifiableSet(unreadable);
  }

  public Set<String> emptyFolders() {
    return Collections.unmodifiableSet(emptyFolders);
  }

  /** Whether a path may exist although it is not among the files. */
  public boolean mayHide(String path) {
    String folder = PathInPackage.folderOf(path);
    return litter.containsKey(path)
        || settings.contains(path)
        || unreadable.contains(path)
        || unreadable.contains(folder)
        || find(folder) != null;
  }

  /** When each folder last had a file added, removed or renamed. */
  public Map<Path, FileTime> folderTimes() {
    return folderTimes;
  }

  public boolean hasSameFiles(Listing other) {
    return files.equals(other.files)
        && litter.equals(other.litter)
        && emptyFolders.equals(other.emptyFolders)
        && settings.equals(other.settings);
  }
}
