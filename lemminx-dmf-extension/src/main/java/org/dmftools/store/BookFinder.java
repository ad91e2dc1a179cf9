package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;

/** Finds the main METS files under a folder, quickly enough for a list that nobody asked for. */
public final class BookFinder {
  private static final int MOST_FOLDERS = 2000;
  private static final int MOST_ENTRIES = 5000;
  private static final int HEAD_BYTES = 8192;

  /** {@code title} is the {@code LABEL} of the METS, and may be empty. */
  public record Found(Path mets, String title) {}

  private final PackageStore store = Packages.ON_DISK.store();
  private final Deque<Path> waiting = new ArrayDeque<>();
  private final List<Found> books = new ArrayList<>();
  private boolean complete = true;

  private BookFinder() {}

  /** Nearer folders come first, so the limit cuts off the deepest. Links are not followed. */
  public static BookFinder under(Path folder, Runnable checkCancelled) {
    BookFinder finder = new BookFinder();
    finder.waiting.add(folder);
    for (int seen = 0; seen < MOST_FOLDERS && !finder.waiting.isEmpty(); seen++) {
      checkCancelled.run();
      finder.look(finder.waiting.remove());
    }
    return finder;
  }

  /** Empty for a package that has none, or is of a family that is not judged. */
  public static Optional<Path> mainMetsOf(PackageRoot root) {
    return Optional.ofNullable(root.mets())
        .filter(name -> !root.otherStandard())
        .map(root.folder()::resolve);
  }

  public List<Found> books() {
    return books.stream().sorted(Comparator.comparing(Found::mets)).toList();
  }

  /** False when a limit or an unreadable folder may have hidden some. */
  public boolean isComplete() {
    return complete && waiting.isEmpty();
  }

  private void look(Path folder) {
    Optional<PackageRoot> root = Packages.ON_DISK.at(folder);
    if (root.isPresent()) {
      mainMetsOf(root.get()).ifPresent(mets -> books.add(found(mets, head(mets))));
      return;
    }
    try (Stream<Path> stream = store.list(folder)) {
      List<Path> entries = stream.limit(MOST_ENTRIES).sorted().toList();
      complete &= entries.size() < MOST_ENTRIES;
      for (Path entry : entries) {
        take(entry);
      }
    } catch (IOException | UncheckedIOException e) {
      complete = false;
    }
  }

  private void take(Path entry) throws IOException {
    String name = PathInPackage.foldedName(entry);
    if (name.startsWith(".") || Litter.isLitter(name)) {
      return;
    }
    FileKind kind = store.describe(entry).kind();
    if (kind == FileKind.FOLDER && PackageRoot.roleOfFolder(name).isEmpty()) {
      waiting.add(entry);
    } else if (kind == FileKind.FILE && name.contains("mets") && name.endsWith(".xml")) {
      DmfDocument head = head(entry);
      if (head.kind() == DocumentKind.MAIN_METS) {
        books.add(found(entry, head));
      }
    }
  }

  private static Found found(Path mets, DmfDocument head) {
    XmlElement root = head.tree().root();
    return new Found(mets, root == null ? "" : root.get("LABEL"));
  }

  private DmfDocument head(Path file) {
    try (InputStream in = store.open(file)) {
      return DmfDocument.of(SourceFile.decode(in.readNBytes(HEAD_BYTES)), file);
    } catch (IOException | RefusalException e) {
      return DmfDocument.parse("", file);
    }
  }
}
