package org.dmftools.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.SourceFiles;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.pack.Digests;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;

/** A second form of a package, under its URN:NBN. The files that stay the same are hard links. */
final class RenamedCopy {
  private final PackageReader old;
  private final UrnNbnEdits identifier;
  private final PackageRenaming renaming;
  private final Path folder;
  private final Runnable checkCancelled;
  private final Map<String, PackageFile> linked = new HashMap<>();

  RenamedCopy(PackageReader old, UrnNbnEdits identifier, Path folder, Runnable checkCancelled) {
    this.old = old;
    this.identifier = identifier;
    this.folder = folder;
    this.checkCancelled = checkCancelled;
    renaming =
        new PackageRenaming(old.root(), old.mets().orElseThrow(), PathInPackage.nameOf(folder));
  }

  /** Writes it, unsealed. The reader knows the checksums of the links; a copy must prove itself. */
  PackageReader write() throws IOException {
    copyFolder(old.root().folder(), "");
    PackageReader copy = Packages.ON_DISK.whole(Packages.ON_DISK.at(folder).orElseThrow());
    linked.forEach(
        (path, original) -> {
          PackageFile file = copy.listing().find(path);
          String md5 = old.digest(original, Digests.MD5);
          if (file != null && md5 != null) {
            copy.noteDigest(file, Digests.MD5, md5);
          }
        });
    return copy;
  }

  /** Backups and settings come along too, since the old folder is going to be removed. */
  private void copyFolder(Path from, String prefix) throws IOException {
    Files.createDirectory(folder.resolve(prefix));
    List<Path> children;
    try (Stream<Path> entries = Files.list(from)) {
      children = entries.toList();
    }
    for (Path child : children) {
      checkCancelled.run();
      String path = prefix + PathInPackage.nameOf(child);
      FileKind kind = FileKind.of(child);
      if (kind == FileKind.FOLDER) {
        copyFolder(child, path + "/");
      } else if (kind != FileKind.FILE) {
        throw new RefusalException(AssemblyText.urnLink(child));
      } else if (!path.equals(FolderLock.FILE_NAME) && !path.endsWith(AtomicFile.TEMPORARY)) {
        copyFile(child, path);
      }
    }
  }

  private void copyFile(Path from, String path) throws IOException {
    PackageFile file = old.listing().find(path);
    String newPath = renaming.path(path);
    Path to = folder.resolve(newPath);
    try {
      Optional<byte[]> bytes = file == null ? Optional.empty() : rewritten(file);
      if (bytes.isPresent()) {
        Files.write(to, bytes.get(), StandardOpenOption.CREATE_NEW);
      } else if (!link(from, to)) {
        Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
      } else if (file != null) {
        linked.put(newPath, file);
      }
    } catch (FileAlreadyExistsException e) {
      throw new RefusalException(AssemblyText.urnClash(newPath));
    }
  }

  /** False on a drive that has no hard links. */
  private static boolean link(Path from, Path to) {
    try {
      Files.createLink(to, from);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Empty for a file that stays as it is. */
  private Optional<byte[]> rewritten(PackageFile file) throws IOException {
    PackageRoot root = old.root();
    if (!root.isOwnFile(file.path())
        && (old.recorded(file.path()) == null || !file.hasExtension(".xml"))) {
      return Optional.empty();
    }
    SourceFile source = SourceFiles.read(file.location());
    if (file.path().equals(root.md5())) {
      return Optional.of(renaming.list(source.text()).getBytes(UTF_8));
    }
    DmfDocument document =
        file.path().equals(root.mets())
            ? identifier.mets()
            : DmfDocument.inPackage(source, file.location(), root.family());
    if (document.tree().syntaxFault().isPresent()) {
      return Optional.empty();
    }
    if (document.kind() == DocumentKind.INFO) {
      document = UrnNbnEdits.edited(document, identifier.inInfo(rootOf(document)));
    }
    if (document.kind() == DocumentKind.PAGE_METS) {
      document = UrnNbnEdits.edited(document, identifier.inPageMets(rootOf(document)));
    }
    XmlElement named =
        document.kind() == DocumentKind.ALTO
            ? rootOf(document).first("Description", "sourceImageInformation")
            : document.tree().root();
    String text = Edit.apply(document.text(), named == null ? List.of() : renaming.edits(named));
    return text.equals(source.text()) ? Optional.empty() : Optional.of(source.encode(text));
  }

  private static XmlElement rootOf(DmfDocument document) {
    return Objects.requireNonNull(document.tree().root());
  }
}
