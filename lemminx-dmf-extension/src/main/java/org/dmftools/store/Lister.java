package org.dmftools.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;

/** Makes the {@link Listing} of one package. Links are not followed. */
final class Lister {
  private static final Pattern SETTINGS =
      Pattern.compile("\\.(dmf\\.json|git|gitattributes|gitignore|editorconfig|vscode|idea|svn)");

  private final PackageStore store;
  private final Map<String, PackageFile> files = new HashMap<>();
  private final Map<String, Path> litter = new HashMap<>();
  private final Set<String> settings = new HashSet<>();
  private final Set<String> unreadable = new HashSet<>();
  private final Set<String> emptyFolders = new HashSet<>();
  private final Map<Path, FileTime> folderTimes = new HashMap<>();

  private Lister(PackageStore store) {
    this.store = store;
  }

  static Listing list(PackageStore store, Path folder) throws IOException {
    Lister lister = new Lister(store);
    lister.enter(folder, "");
    return new Listing(
        lister.files,
        lister.litter,
        lister.settings,
        lister.unreadable,
        lister.emptyFolders,
        lister.folderTimes);
  }

  private void enter(Path folder, String prefix) throws IOException {
    folderTimes.put(folder, store.describeTarget(folder).modified());
    int room = Math.max(0, Listing.MOST_FILES - files.size() - folderTimes.size());
    List<Path> children;
    try (Stream<Path> entries = store.list(folder)) {
      children = entries.limit(room + 1L).toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
    if (children.size() > room) {
      throw new RefusalException(PackageText.tooManyFiles(Listing.MOST_FILES));
    }
    if (children.isEmpty() && !prefix.isEmpty()) {
      emptyFolders.add(prefix.substring(0, prefix.length() - 1));
    }
    children.forEach(child -> add(child, prefix));
  }

  private void add(Path child, String prefix) {
    String name = PathInPackage.nameOf(child);
    String path = prefix + name;
    if (SETTINGS.matcher(name).matches()) {
      settings.add(path);
    } else if (Litter.isLitter(name)) {
      litter.put(path, child);
    } else {
      try {
        PackageStore.Entry entry = store.describe(child);
        if (entry.kind() == FileKind.FOLDER) {
          enter(child, path + "/");
        } else {
          files.put(
              path,
              new PackageFile(
                  path, child, entry.size(), entry.modified(), entry.kind() == FileKind.FILE));
        }
      } catch (IOException e) {
        unreadable.add(path);
      }
    }
  }
}
