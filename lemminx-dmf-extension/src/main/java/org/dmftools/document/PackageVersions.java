package org.dmftools.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.VersionText;
import org.dmftools.disk.FileKind;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageRoot;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** What the files around a document say of its version. They are read again when they change. */
final class PackageVersions {
  /** The {@code metadataversion} of an info.xml, and the name of the main METS that it is about. */
  record Declared(String version, String file, String mainMets) {}

  /** The version stands at the top of info.xml, before a list that may take a megabyte. */
  private static final int HEAD_BYTES = 16_384;

  private static final int MOST_INFO_FILES = 8;

  private static final FileMemo<List<Path>> INFO_FILES = new FileMemo<>(PackageVersions::infoFiles);
  private static final FileMemo<Declared> DECLARED = new FileMemo<>(PackageVersions::readInfo);
  private static final FileMemo<PackageRoot> ROOTS = new FileMemo<>(PackageRoot::at);
  private static final FileMemo<VersionChoice> EVIDENT = new FileMemo<>(PackageVersions::readMets);

  private PackageVersions() {}

  static Optional<Declared> declaredFor(DmfDocument document) {
    Path file = document.path();
    if (document.kind() == DocumentKind.INFO) {
      return declaredIn(document.tree(), file == null ? "info.xml" : nameOf(file));
    }
    if (file == null) {
      return Optional.empty();
    }
    return foldersOf(document, file).stream()
        .flatMap(folder -> declaredIn(folder, document, nameOf(file)).stream())
        .findFirst();
  }

  /** For a package's other files, what the content of its main METS shows. */
  static Optional<VersionChoice> ofMainMets(DmfDocument document) {
    Path file = document.path();
    if (file == null || !document.records().isEmpty() || document.mainMets() != null) {
      return Optional.empty();
    }
    return foldersOf(document, file).stream()
        .flatMap(folder -> ROOTS.get(folder).map(PackageRoot::mets).map(folder::resolve).stream())
        .flatMap(mets -> EVIDENT.get(mets).stream())
        .findFirst();
  }

  private static List<Path> foldersOf(DmfDocument document, Path file) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    if (folder == null) {
      return List.of();
    }
    Path above = folder.getParent();
    boolean ofPage =
        document.kind() == DocumentKind.PAGE_METS
            || document.kind() == DocumentKind.ALTO
            || document.kind() == DocumentKind.DAMAGED;
    return ofPage && above != null ? List.of(folder, above) : List.of(folder);
  }

  /** Periodicals and e-born publications number the versions of their standards differently. */
  private static Optional<Declared> declaredIn(Path folder, DmfDocument document, String name) {
    List<Declared> all =
        INFO_FILES.get(folder).orElse(List.of()).stream()
            .flatMap(info -> DECLARED.get(info).stream())
            .toList();
    Optional<Declared> own =
        all.stream().filter(info -> info.mainMets().equalsIgnoreCase(name)).findFirst();
    if (own.isPresent() || all.isEmpty()) {
      return own;
    }
    Optional<PackageRoot> root = ROOTS.get(folder);
    boolean foreign =
        root.map(PackageRoot::otherStandard).orElse(false)
            || (document.mainMets() != null && all.size() > 1);
    return foreign ? Optional.empty() : Optional.of(all.get(0));
  }

  private static Optional<Declared> declaredIn(XmlTree tree, String file) {
    XmlElement root = tree.root();
    if (root == null || !root.name().equals("info") || root.valueAt("metadataversion").isEmpty()) {
      return Optional.empty();
    }
    String mets = Objects.requireNonNullElse(PackagePath.parse(root.valueAt("mainmets")), "");
    return Optional.of(new Declared(root.valueAt("metadataversion"), file, mets));
  }

  /** The shortest name first, since a copy's name is longer. */
  private static Optional<List<Path>> infoFiles(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(folder, "[iI][nN][fF][oO]*.[xX][mM][lL]")) {
      entries.forEach(found::add);
    }
    return Optional.of(
        found.stream()
            .sorted(
                Comparator.<Path>comparingInt(file -> nameOf(file).length())
                    .thenComparing(PackageVersions::nameOf))
            .limit(MOST_INFO_FILES)
            .toList());
  }

  private static Optional<Declared> readInfo(Path file) throws IOException {
    if (!FileKind.isFile(file)) {
      return Optional.empty();
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String text = SourceFile.decode(head).text();
    boolean enough = head.length < HEAD_BYTES || text.contains("</metadataversion>");
    return declaredIn(XmlTree.parse(enough ? text : SourceFile.read(file).text()), nameOf(file));
  }

  private static Optional<VersionChoice> readMets(Path file) throws IOException {
    DmfDocument mets = DmfDocument.read(file);
    if (mets.mainMets() == null) {
      return Optional.empty();
    }
    String version = VersionEvidence.weigh(mets).version();
    return Optional.of(new VersionChoice(version, VersionText.reasonMets(nameOf(file))));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
