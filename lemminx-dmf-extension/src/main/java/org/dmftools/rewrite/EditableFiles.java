package org.dmftools.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.NotChecked;
import org.dmftools.delivery.Search;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.Patience;
import org.dmftools.disk.SourceFiles;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.FolderSettings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.standard.Family;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;

/** The DMF files under the paths that a user gave, for the commands that rewrite them. */
public final class EditableFiles {
  /** What a command does with one file. */
  public interface Visitor {
    void visit(Path file, Analysis analysis) throws IOException;

    /** For a METS or info.xml of a package; {@code within} compares it with the other files. */
    default void visitInPackage(Path file, Analysis analysis, Supplier<Analysis> within)
        throws IOException {
      visit(file, analysis);
    }

    /** Whether a file of a package is one for this command. */
    default boolean takes(DmfDocument document) {
      return document.kind().isJudged();
    }

    /** Why the command leaves the files of a judged family alone, if it does. */
    default Optional<Message> passesOver(Family family) {
      return Optional.empty();
    }

    /** The files that follow, up to {@link #leave}, are those of this package. */
    default void enter(PackageRoot root) {}

    default void leave(PackageRoot root) {}
  }

  /** How a command keeps others out of a folder, and hears of what the search passed over. */
  public interface Writer {
    FolderLock lock(Path folder) throws IOException;

    void passedOver(Search.Skipped skipped);
  }

  private final FolderSettings settings;
  private final Failures failures;
  private final Writer writer;
  private final Visitor visitor;
  private int visited;

  private EditableFiles(SettingsLookup lookup, Failures failures, Writer writer, Visitor visitor) {
    this.settings = new FolderSettings(lookup);
    this.failures = failures;
    this.writer = writer;
    this.visitor = visitor;
  }

  /** Visits each file and says how many there were. One that fails is noted, and the rest go on. */
  public static int visit(
      List<Path> paths, SettingsLookup lookup, Failures failures, Writer writer, Visitor visitor) {
    EditableFiles files = new EditableFiles(lookup, failures, writer, visitor);
    Search search = new Search(paths, failures);
    search.skipped().forEach(writer::passedOver);
    search
        .packages()
        .forEach(
            root ->
                files.guarded(root.folder(), FixText::folderUntouched, () -> files.visit(root)));
    search
        .files()
        .forEach(
            loose -> files.guarded(loose.file(), FixText::untouched, () -> files.visit(loose)));
    return files.visited;
  }

  /**
   * The main METS comes first. info.xml comes last, because it states the version that the other
   * files are judged by.
   */
  private void visit(PackageRoot root) throws IOException {
    if (root.otherStandard()) {
      writer.passedOver(Search.Skipped.beside(root.folder(), PackageText.skipOtherStandard()));
      return;
    }
    if (passesOver(root.folder(), root.family())) {
      return;
    }
    try (FolderLock unused = writer.lock(root.folder())) {
      PackageReader reader = Packages.ON_DISK.live(root);
      failures.addUnreadable(reader);
      visitor.enter(root);
      reader.listing().files().stream()
          .filter(file -> file.regular() && file.hasExtension(".xml"))
          .sorted(
              Comparator.comparing((PackageFile file) -> file.path().equals(root.info()))
                  .thenComparing(file -> !file.path().equals(root.mets()))
                  .thenComparing(PackageFile::path))
          .forEach(file -> guarded(file.location(), FixText::untouched, () -> visit(file, reader)));
      visitor.leave(root);
    }
  }

  private void visit(PackageFile file, PackageReader reader) throws IOException {
    DmfDocument document =
        DmfDocument.inPackage(read(file.location()), file.location(), reader.root().family());
    if (visitor.takes(document)) {
      visited++;
      Analysis analysis = Packages.ON_DISK.analyse(document, settings.forFile(file.location()));
      // A page's METS follows the main one, which has been rewritten by now.
      Optional<MetsSummary> main =
          document.kind() == DocumentKind.PAGE_METS ? reader.mets() : Optional.empty();
      if (document.kind() == DocumentKind.ALTO) {
        visitor.visit(file.location(), analysis);
      } else {
        // What the shared reader learns must not predate the rewriting of the main METS.
        PackageReader current =
            document.kind() == DocumentKind.PAGE_METS
                ? reader
                : Packages.ON_DISK.live(reader.root());
        visitor.visitInPackage(
            file.location(),
            main.map(analysis::beside).orElse(analysis),
            () -> current.surround(analysis, () -> {}));
      }
    }
  }

  private void visit(Search.Loose loose) throws IOException {
    Path file = loose.file();
    refuseFor(NotChecked.byName(file));
    DmfDocument document =
        Packages.ON_DISK.place(
            loose.named() ? DmfDocument.of(read(file), file) : DmfDocument.found(read(file), file));
    if (loose.named()) {
      refuseFor(NotChecked.byContent(document, file));
    }
    if (document.kind() == DocumentKind.OUT_OF_SCOPE) {
      writer.passedOver(Search.Skipped.beside(file, PackageText.skipOtherStandard()));
    } else if (document.kind().isJudged() && !passesOver(file, document.family())) {
      Path real = file.toRealPath();
      Path folder =
          Packages.ON_DISK.around(real).map(PackageRoot::folder).orElse(real.resolveSibling(""));
      try (FolderLock unused = writer.lock(folder)) {
        // The command that we waited for may have changed it.
        SourceFile now = read(file);
        visited++;
        visitor.visit(
            file,
            Packages.ON_DISK.analyse(
                now.equals(document.source())
                    ? document
                    : Packages.ON_DISK.place(DmfDocument.of(now, file)),
                settings.forFile(file)));
      }
    }
  }

  private boolean passesOver(Path path, Family family) {
    Optional<Message> reason = visitor.passesOver(family);
    reason.ifPresent(why -> writer.passedOver(Search.Skipped.beside(path, why)));
    return reason.isPresent();
  }

  /** Keeps the file's encoding, byte order mark and permissions, and anybody else's change. */
  public static void replace(Path file, DmfDocument old, List<Edit> edits) throws IOException {
    AtomicFile.write(
        file,
        old.source().encode(Edit.apply(old.text(), edits)),
        () -> Files.exists(file) && SourceFiles.read(file).equals(old.source()));
  }

  private static void refuseFor(Optional<Message> reason) {
    if (reason.isPresent()) {
      throw new RefusalException(FixText.notChecked(reason.get()));
    }
  }

  private static SourceFile read(Path file) throws IOException {
    return Patience.read(() -> SourceFiles.read(file));
  }

  private void guarded(
      Path path, BiFunction<Path, Message, Message> failure, Patience.Attempt work) {
    try {
      work.run();
    } catch (IOException | RefusalException e) {
      failures.add(path, failure.apply(path, Failures.explain(e)));
    }
  }
}
