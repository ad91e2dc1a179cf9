package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.detection.VersionChoice;
import org.dmftools.detection.VersionClues;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlTree;

/** Reads what the files around a document say of its version, and again when they change. */
final class VersionSources {
  /** The version stands at the top of info.xml, before a list that may take a megabyte. */
  private static final int HEAD_BYTES = 16_384;

  private static final int MOST_INFO_FILES = 8;
  private static final Pattern INFO_NAME = Pattern.compile("(?i)info.*\\.xml");

  private final PackageStore store;
  private final FileMemo<List<Path>> infoFiles;
  private final FileMemo<VersionClues.Declared> declarations;
  private final FileMemo<PackageRoot> roots;
  private final FileMemo<VersionChoice> evidence;

  VersionSources(PackageStore store, PackageFinder finder) {
    this.store = store;
    infoFiles = new FileMemo<>(store, this::listInfoFiles);
    declarations = new FileMemo<>(store, this::readInfo);
    roots = new FileMemo<>(store, finder::at);
    evidence = new FileMemo<>(store, this::readMets);
  }

  VersionClues about(DmfDocument document, Settings settings) {
    Path file = document.path();
    if (file == null || !document.kind().isJudged()) {
      return VersionClues.NONE;
    }
    List<Path> folders = foldersOf(document, file);
    VersionClues.Declared declared =
        document.kind() == DocumentKind.INFO
            ? null
            : folders.stream()
                .flatMap(folder -> declaredIn(folder, document, nameOf(file)).stream())
                .findFirst()
                .orElse(null);
    VersionClues stated = new VersionClues(declared, null);
    return VersionChoice.needsMainMets(document, settings, stated)
        ? new VersionClues(declared, ofMainMets(folders, document.family()).orElse(null))
        : stated;
  }

  private Optional<VersionChoice> ofMainMets(List<Path> folders, Family family) {
    return folders.stream()
        .flatMap(
            folder ->
                roots
                    .get(folder)
                    .filter(root -> root.family() == family)
                    .map(PackageRoot::mets)
                    .map(folder::resolve)
                    .stream())
        .flatMap(mets -> evidence.get(mets).stream())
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
            || document.kind() == DocumentKind.OCR_TEXT
            || document.kind() == DocumentKind.IMAGE
            || document.kind() == DocumentKind.DAMAGED;
    return ofPage && above != null ? List.of(folder, above) : List.of(folder);
  }

  /** Periodicals and e-born publications number the versions of their standards differently. */
  private Optional<VersionClues.Declared> declaredIn(
      Path folder, DmfDocument document, String name) {
    List<VersionClues.Declared> all =
        infoFiles.get(folder).orElse(List.of()).stream()
            .flatMap(info -> declarations.get(info).stream())
            .flatMap(declared -> declared.readAs(document.family()).stream())
            .toList();
    Optional<VersionClues.Declared> own =
        all.stream()
            .filter(info -> name.equalsIgnoreCase(PathInPackage.parse(info.mainMets())))
            .findFirst();
    if (own.isPresent() || all.isEmpty()) {
      return own;
    }
    boolean foreign =
        roots
                .get(folder)
                .filter(root -> root.otherStandard() || root.family() != document.family())
                .isPresent()
            || (document.mainMets() != null && all.size() > 1);
    return foreign ? Optional.empty() : Optional.of(all.get(0));
  }

  /** The shortest name first, since a copy's name is longer. */
  private Optional<List<Path>> listInfoFiles(Path folder) throws IOException {
    try (Stream<Path> entries = store.list(folder)) {
      return Optional.of(
          entries
              .filter(file -> INFO_NAME.matcher(nameOf(file)).matches())
              .sorted(
                  Comparator.<Path>comparingInt(file -> nameOf(file).length())
                      .thenComparing(VersionSources::nameOf))
              .limit(MOST_INFO_FILES)
              .toList());
    }
  }

  private Optional<VersionClues.Declared> readInfo(Path file) throws IOException {
    if (store.describe(file).kind() != FileKind.FILE) {
      return Optional.empty();
    }
    byte[] head;
    try (InputStream in = store.open(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String text = SourceFile.decode(head).text();
    boolean enough = head.length < HEAD_BYTES || text.contains("</metadataversion>");
    return VersionClues.Declared.in(
        XmlTree.parse(enough ? text : StoredTexts.read(store, file).text()), nameOf(file));
  }

  private Optional<VersionChoice> readMets(Path file) throws IOException {
    if (store.describe(file).kind() != FileKind.FILE) {
      return Optional.empty();
    }
    DmfDocument mets = DmfDocument.inPackage(StoredTexts.read(store, file), file);
    return mets.mainMets() == null
        ? Optional.empty()
        : Optional.of(VersionChoice.shownBy(mets, nameOf(file)));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
