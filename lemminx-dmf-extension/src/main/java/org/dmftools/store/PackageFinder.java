package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.standard.Families;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Tells whether a folder is a package, and which files are its own three. */
final class PackageFinder {
  private static final int HEAD_BYTES = 8192;
  private static final int MOST_CANDIDATES = 8;

  /**
   * A package's own folder has eight entries; this bounds the look round each file of a big one.
   */
  private static final int MOST_ENTRIES = 500;

  private final PackageStore store;
  private final FileMemo<Mentions> mentions;

  /**
   * The folded paths that an info.xml gives as its MD5 file, and as its items in the top folder.
   */
  private record Mentions(Set<String> md5, Set<String> items) {}

  PackageFinder(PackageStore store) {
    this.store = store;
    mentions = new FileMemo<>(store, this::readMentions);
  }

  /** The package that a file lies in, at its top or in one of the five folders. */
  Optional<PackageRoot> around(Path file) {
    Path parent = file.toAbsolutePath().normalize().getParent();
    Path above = parent == null ? null : parent.getParent();
    if (parent == null) {
      return Optional.empty();
    }
    return above != null && PackageRoot.roleOfFolder(PathInPackage.nameOf(parent)).isPresent()
        ? at(above).or(() -> at(parent))
        : at(parent);
  }

  /**
   * The package in a folder. It takes two of info.xml, the main METS, the MD5 file and the page
   * folders, so one file by itself is loose, and a package that lacks a part is still a package.
   */
  Optional<PackageRoot> at(Path folder) {
    List<Path> entries;
    try (Stream<Path> stream = store.list(folder)) {
      entries = stream.limit(MOST_ENTRIES).toList();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
    long pageFolders =
        entries.stream()
            .filter(
                entry ->
                    PackageRoot.roleOfFolder(PathInPackage.nameOf(entry)).isPresent()
                        && store.leadsToFolder(entry))
            .count();
    String id = PathInPackage.foldedName(folder.toAbsolutePath().normalize());
    List<Path> sums = candidates(entries, name -> name.endsWith(".md5"), "md5", id);
    List<Path> infos =
        candidates(entries, name -> name.startsWith("info") && name.endsWith(".xml"), "info", id);
    if (pageFolders == 0 && sums.isEmpty() && infos.isEmpty()) {
      return Optional.empty();
    }
    List<Path> others =
        candidates(entries, name -> !name.startsWith("info") && name.endsWith(".xml"), "mets", id);
    DmfDocument info = firstOf(infos, listedAmong(infos), Set.of(DocumentKind.INFO));
    DmfDocument mets =
        firstOf(
            others, mainMetsOf(info), Set.of(DocumentKind.MAIN_METS, DocumentKind.OUT_OF_SCOPE));
    Path md5 = md5Among(sums, info);
    boolean oneMets =
        others.stream().filter(file -> PathInPackage.foldedName(file).contains("mets")).count()
            <= 1;
    boolean isPackage =
        info != null
            ? mets != null || md5 != null || pageFolders > 0
            : mets != null
                ? pageFolders > 0 || (md5 != null && oneMets)
                : md5 != null && pageFolders > 1;
    if (!isPackage) {
      return Optional.empty();
    }
    return Optional.of(
        new PackageRoot(
            folder,
            nameOf(info != null ? info.path() : infos.stream().findFirst().orElse(null)),
            nameOf(mets == null ? null : mets.path()),
            nameOf(md5),
            info != null,
            mets != null && mets.kind() == DocumentKind.OUT_OF_SCOPE,
            mets == null ? Families.primary() : mets.family()));
  }

  /**
   * Likely names first: those with the word, then those with the folder's name. Of those the
   * shortest, since a copy's name is longer.
   */
  private List<Path> candidates(
      List<Path> entries, Predicate<String> fits, String word, String id) {
    return entries.stream()
        .filter(
            entry ->
                fits.test(PathInPackage.foldedName(entry))
                    && !Litter.isLitter(PathInPackage.foldedName(entry)))
        .sorted(
            Comparator.<Path, Boolean>comparing(
                    entry -> !PathInPackage.foldedName(entry).contains(word))
                .thenComparing(entry -> !PathInPackage.foldedName(entry).contains(id))
                .thenComparing(entry -> PathInPackage.foldedName(entry).length())
                .thenComparing(PathInPackage::nameOf))
        .limit(MOST_CANDIDATES)
        .filter(this::isFile)
        .toList();
  }

  /** The names that rivals for info.xml list; a copy still lists the original's. */
  private Set<String> listedAmong(List<Path> infos) {
    return infos.size() < 2
        ? Set.of()
        : infos.stream()
            .flatMap(info -> mentions.get(info).stream())
            .flatMap(found -> found.items().stream())
            .collect(Collectors.toSet());
  }

  private static Set<String> mainMetsOf(@Nullable DmfDocument info) {
    XmlElement root = info == null ? null : info.tree().root();
    return root == null ? Set.of() : topPaths(root.children("mainmets"));
  }

  /** info.xml names the MD5 file after its long list, so it is read in full only for rivals. */
  private @Nullable Path md5Among(List<Path> sums, @Nullable DmfDocument info) {
    Path file = info == null || sums.size() < 2 ? null : info.path();
    Set<String> named =
        file == null ? Set.of() : mentions.get(file).map(Mentions::md5).orElse(Set.of());
    return namedFirst(sums, named).stream().findFirst().orElse(null);
  }

  private Optional<Mentions> readMentions(Path info) throws IOException {
    return Optional.ofNullable(XmlTree.parse(StoredTexts.read(store, info).text()).root())
        .map(
            root ->
                new Mentions(
                    topPaths(root.children("checksum")), topPaths(root.all("itemlist", "item"))));
  }

  private static Set<String> topPaths(List<XmlElement> elements) {
    return elements.stream()
        .flatMap(element -> Stream.ofNullable(PathInPackage.parse(element.value())))
        .filter(path -> !path.contains("/"))
        .map(PathInPackage::fold)
        .collect(Collectors.toSet());
  }

  private static List<Path> namedFirst(List<Path> files, Set<String> named) {
    return files.stream().sorted(Comparator.comparing(file -> !isNamed(file, named))).toList();
  }

  private static boolean isNamed(@Nullable Path file, Set<String> named) {
    return file != null && named.contains(PathInPackage.fold(PathInPackage.nameOf(file)));
  }

  /**
   * The first file of one of the kinds, else the first that is named like one and is damaged. A
   * file that info.xml names comes first even if it is damaged, or a backup would stand in for it.
   */
  private @Nullable DmfDocument firstOf(
      List<Path> files, Set<String> named, Set<DocumentKind> kinds) {
    DmfDocument damaged = null;
    for (Path file : namedFirst(files, named)) {
      if (damaged != null && !isNamed(file, named) && isNamed(damaged.path(), named)) {
        break;
      }
      DmfDocument document = glance(file);
      if (kinds.contains(document.kind())) {
        return document;
      }
      if (damaged == null && document.kind() == DocumentKind.DAMAGED && isNamedLikeOurs(file)) {
        damaged = document;
      }
    }
    return damaged;
  }

  /** Reads only the start of a file when that settles what it is. */
  private DmfDocument glance(Path file) {
    try (InputStream in = store.open(file)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      DmfDocument head = DmfDocument.inPackage(SourceFile.decode(bytes), file);
      XmlElement root = head.tree().root();
      boolean settled =
          switch (head.kind()) {
            case INFO, OUT_OF_SCOPE -> true;
            case MAIN_METS ->
                root != null && root.get("TYPE").equals(head.family().metsNames().type());
            default -> !isNamedLikeOurs(file);
          };
      return settled || bytes.length < HEAD_BYTES
          ? head
          : DmfDocument.inPackage(StoredTexts.read(store, file), file);
    } catch (IOException | RefusalException e) {
      // It keeps its place in the package, and whoever reads it in full reports why it cannot.
      return DmfDocument.inPackage(SourceFile.ofText(""), file);
    }
  }

  private static boolean isNamedLikeOurs(Path file) {
    return PathInPackage.foldedName(file).startsWith("info")
        || PathInPackage.foldedName(file).contains("mets");
  }

  private static @Nullable String nameOf(@Nullable Path file) {
    return file == null ? null : PathInPackage.nameOf(file);
  }

  private boolean isFile(Path path) {
    try {
      return store.describe(path).kind() == FileKind.FILE;
    } catch (IOException e) {
      return false;
    }
  }
}
