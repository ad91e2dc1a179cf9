package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.BookChange;
import org.dmftools.book.Paginating;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.OcrText;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UsageText;
import org.dmftools.delivery.BookOcr;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.NotChecked;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.Patience;
import org.dmftools.disk.SourceFiles;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Packages;

final class PaginateCommand {
  private static final Option PACKAGE =
      Option.of("package", OptionKind.PACKAGE, UsageText.optionPaginatePackage()).required();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandPaginate(),
          "--diff tst001-000008",
          SettingOptions.ALL,
          PACKAGE,
          Redirection.DIFF,
          Redirection.DIFF_OUTPUT);

  private final Terminal terminal;
  private final Invocation given;
  private final boolean diff;
  private final Path path;
  private final SettingsLookup lookup;

  PaginateCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    diff = given.has(Redirection.DIFF);
    path = given.requiredPath(PACKAGE);
    lookup = SettingOptions.lookup(given);
  }

  int call() {
    Language language = given.language();
    Failures failures = new Failures(language);
    Rewrites rewrites = new Rewrites(terminal, language, diff);
    Optional<PackageRoot> root = find(failures);
    boolean enough = true;
    if (root.isPresent()) {
      try (FolderLock unused = rewrites.lock(root.get().folder())) {
        enough = paginate(root.get(), rewrites, language);
      } catch (IOException | RefusalException e) {
        failures.add(path, FixText.folderUntouched(root.get().folder(), Failures.explain(e)));
      }
    }
    terminal.complain(failures.all());
    return failures.all().isEmpty()
        ? rewrites.finish(List.of(), enough ? 0 : 1)
        : ExitCode.COULD_NOT_CHECK;
  }

  /** Empty after a failure. */
  private Optional<PackageRoot> find(Failures failures) {
    Optional<PackageRoot> root =
        Files.isDirectory(path)
            ? Packages.ON_DISK.at(path)
            : Packages.ON_DISK
                .around(path)
                .filter(around -> PathInPackage.nameOf(path).equalsIgnoreCase(around.mets()));
    if (root.isEmpty()) {
      failures.add(
          path,
          NotChecked.byName(path)
              .map(FixText::notChecked)
              .map(why -> FixText.untouched(path, why))
              .orElse(OcrText.cliNoPackage(path)));
    }
    return root;
  }

  private boolean paginate(PackageRoot root, Rewrites rewrites, Language language)
      throws IOException {
    if (root.otherStandard() || root.mets() == null) {
      throw new RefusalException(
          root.otherStandard() ? PackageText.skipOtherStandard() : OcrText.cliNoMets());
    }
    Path file = Files.isDirectory(path) ? path.resolve(root.mets()) : path;
    DmfDocument document =
        DmfDocument.inPackage(Patience.read(() -> SourceFiles.read(file)), file, root.family());
    Analysis analysis = Packages.ON_DISK.analyse(document, lookup.forPath(file));
    Mets mets = document.mainMets();
    List<PageClues> clues;
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      progress.found(1);
      clues = mets == null ? List.of() : BookOcr.read(mets, root, progress);
    }
    Paginating paginating = new Paginating(analysis, clues);
    if (!paginating.enough()) {
      rewrites.say(paginating.summary());
      rewrites.say(OcrText.cliUnchanged());
      return false;
    }
    BookChange change =
        paginating.of(mets == null ? List.of() : mets.pages().stream().map(Page::index).toList());
    if (!change.edits().isEmpty()) {
      rewrites.replace(file, document, change.edits());
    }
    rewrites.say(paginating.summary());
    ProposalListing.of(paginating.pages()).forEach(rewrites::say);
    change.notes().forEach(rewrites::say);
    int changed = change.pages().size();
    rewrites.say(diff ? OcrText.cliWouldChange(changed) : OcrText.cliChanged(changed));
    return true;
  }
}
