package org.dmftools.delivery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.Litter;
import org.dmftools.store.PackageStore;
import org.dmftools.store.Packages;

/**
 * Finds the packages and the loose XML files under the paths that a user gave, each once, and what
 * may be a book but cannot be read as one.
 */
public final class Search {
  /** A file outside a package; {@code named} says that the user gave its own path. */
  public record Loose(Path file, boolean named) {}

  /**
   * Something that was met and passed over.
   *
   * @param reason whole sentences
   * @param partOfPackage false for what may lie beside packages: an archive, a link, scans
   */
  public record Skipped(Path path, Message reason, boolean partOfPackage) {
    /** For a command that goes on without it. */
    public Message notice() {
      return PackageText.passedOver(path, reason);
    }

    public static Skipped beside(Path path, Message reason) {
      return new Skipped(path, reason, false);
    }
  }

  private final List<Skipped> skipped = new ArrayList<>();
  private final List<Path> links = new ArrayList<>();
  private final List<Path> namedLikePackages = new ArrayList<>();
  private final List<PackageRoot> packages = new ArrayList<>();
  private final List<Loose> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Failures failures;
  private final Packages source;
  private final PackageStore store;

  public Search(List<Path> paths, Failures failures) {
    this(Packages.ON_DISK, paths, failures);
  }

  Search(Packages source, List<Path> paths, Failures failures) {
    this.source = source;
    store = source.store();
    this.failures = failures;
    // Folders first: a file that is named as well is then checked once, with its package.
    paths.stream().filter(store::leadsToFolder).forEach(this::folder);
    paths.stream().filter(path -> !store.leadsToFolder(path)).forEach(this::namedFile);
    links.forEach(this::unfollowed);
    // A METS by itself is a loose file, unless it stands in a row of whole packages.
    namedLikePackages.stream()
        .filter(folder -> !packages.isEmpty() && !isAccountedFor(folder))
        .forEach(folder -> skipped.add(new Skipped(folder, PackageText.skipUnfinished(), true)));
  }

  public List<PackageRoot> packages() {
    return packages;
  }

  public List<Loose> files() {
    return files;
  }

  /** Archives, links, and folders with only a part of a package. */
  public List<Skipped> skipped() {
    return skipped;
  }

  private void namedFile(Path file) {
    if (!Files.exists(file)) {
      failures.add(file, new NoSuchFileException(file.toString()));
    } else if (!FileKind.leadsToFile(file)) {
      failures.add(file, new RefusalException(PackageText.causeNotAFile()));
    } else if (packages.stream().noneMatch(root -> isUnder(file, root.folder()))
        && seen.add(absolute(file))) {
      files.add(new Loose(file, true));
    }
  }

  private void folder(Path folder) {
    try {
      if (!seen.add(store.realPath(folder))) {
        return;
      }
      Optional<PackageRoot> root = source.at(folder);
      if (root.isPresent()) {
        packages.add(root.get());
        return;
      }
      List<Path> children;
      try (Stream<Path> stream = store.list(folder)) {
        children =
            stream
                .filter(child -> !isHidden(child))
                .sorted(Comparator.comparing(Path::toString))
                .toList();
      }
      boolean partOfRemnant =
          Remnants.isPageFolder(store, folder)
              && skipped.stream().anyMatch(each -> each.path().equals(folder.getParent()));
      if (!partOfRemnant) {
        Remnants.in(store, folder, children).ifPresent(skipped::add);
      }
      if (Remnants.isNamedLikeAPackage(folder)) {
        namedLikePackages.add(folder);
      }
      children.forEach(this::child);
    } catch (IOException | UncheckedIOException e) {
      failures.add(folder, e);
    }
  }

  private static boolean isHidden(Path child) {
    String name = String.valueOf(child.getFileName());
    return name.startsWith(".") || (Litter.isLitter(name) && !NotChecked.isArchive(child));
  }

  private void child(Path child) {
    FileKind kind;
    try {
      kind = store.describe(child).kind();
    } catch (IOException e) {
      failures.add(child, e);
      return;
    }
    // A link is followed only straight to a package, never to be searched.
    if (kind == FileKind.FOLDER || (kind == FileKind.LINK && source.at(child).isPresent())) {
      folder(child);
    } else if (NotChecked.isArchive(child)) {
      skipped.add(Skipped.beside(child, PackageText.skipArchive()));
    } else if (kind == FileKind.LINK) {
      links.add(child);
    } else if (kind == FileKind.FILE && isXml(child) && seen.add(absolute(child))) {
      files.add(new Loose(child, false));
    }
  }

  /** A link that may lead to a book is worth a word, unless its target was searched anyway. */
  private void unfollowed(Path link) {
    try {
      Path target = link.toRealPath();
      boolean folder = Files.isDirectory(target);
      boolean covered =
          seen.contains(absolute(link))
              || seen.contains(folder ? target : Objects.requireNonNull(target.getParent()));
      if (!covered && (folder || isXml(link))) {
        skipped.add(Skipped.beside(link, PackageText.skipLink()));
      }
    } catch (IOException e) {
      skipped.add(Skipped.beside(link, PackageText.skipBrokenLink()));
    }
  }

  private boolean isAccountedFor(Path folder) {
    return Stream.concat(
            packages.stream().map(PackageRoot::folder), skipped.stream().map(Skipped::path))
        .anyMatch(path -> isUnder(path, folder));
  }

  private static boolean isXml(Path file) {
    return PathInPackage.fold(file.toString()).endsWith(".xml");
  }

  public static boolean isUnder(Path path, Path folder) {
    return absolute(path).startsWith(absolute(folder));
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
