package org.dmftools.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.pack.Listing;
import org.dmftools.document.pack.PackageFile;
import org.dmftools.document.pack.PackageRoot;
import org.dmftools.settings.FolderSettings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.xml.SourceFile;

/** The DMF files under the paths that a user gave, for the commands that rewrite them. */
public final class EditableFiles {
  /** What a command does with one file. */
  public interface Visitor {
    void visit(Path file, Analysis analysis) throws IOException;

    /** The files that follow, up to {@link #leave}, are those of this package. */
    default void enter(PackageRoot root) {}

    default void leave(PackageRoot root) {}
  }

  private final FolderSettings settings;
  private final Failures failures;
  private final Visitor visitor;
  private int visited;

  private EditableFiles(SettingsLookup lookup, Failures failures, Visitor visitor) {
    this.settings = new FolderSettings(lookup);
    this.failures = failures;
    this.visitor = visitor;
  }

  /** Visits each file and says how many there were. One that fails is noted, and the rest go on. */
  public static int visit(
      List<Path> paths, SettingsLookup lookup, Failures failures, Visitor visitor) {
    EditableFiles files = new EditableFiles(lookup, failures, visitor);
    Search search = new Search(paths, failures);
    search.packages().stream().filter(root -> !root.otherStandard()).forEach(files::visit);
    search
        .files()
        .forEach(
            loose ->
                files.visit(loose.file(), loose.named() ? DmfDocument::of : DmfDocument::found));
    return files.visited;
  }

  /**
   * The main METS comes first. info.xml comes last, because it states the version that the other
   * files are judged by.
   */
  private void visit(PackageRoot root) {
    visitor.enter(root);
    try {
      Listing.of(root.folder()).files().stream()
          .filter(file -> file.path().toLowerCase(Locale.ROOT).endsWith(".xml"))
          .sorted(
              Comparator.comparing((PackageFile file) -> file.path().equals(root.info()))
                  .thenComparing(file -> !file.path().equals(root.mets()))
                  .thenComparing(PackageFile::path))
          .map(file -> root.folder().resolve(file.path()))
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .forEach(file -> visit(file, DmfDocument::inPackage));
    } catch (IOException e) {
      failures.add(root.folder(), e);
    }
    visitor.leave(root);
  }

  private void visit(Path file, BiFunction<SourceFile, Path, DmfDocument> recognition) {
    try {
      DmfDocument document = recognition.apply(SourceFile.read(file), file);
      if (document.kind().isJudged()) {
        visited++;
        visitor.visit(file, new Analysis(document, settings.forFile(file)));
      }
    } catch (IOException | RefusalException e) {
      failures.add(file, Message.of("fix.untouched", file, Failures.explain(e)));
    }
  }
}
