package org.dmftools.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.catalog.UsageText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.NotChecked;
import org.dmftools.delivery.Search;
import org.dmftools.disk.FolderLock;
import org.dmftools.pack.PackageRoot;
import org.dmftools.seal.FileRewrite;
import org.dmftools.seal.Seal;
import org.dmftools.seal.Suspect;
import org.dmftools.settings.SettingsLookup;

final class SealCommand {
  private static final int MOST_NOTES = 10;

  private static final Option IMAGES =
      Option.flag("--accept-changed-images", UsageText.optionAcceptImages());
  private static final Option TEXTS =
      Option.flag("--accept-damaged-texts", UsageText.optionAcceptTexts());
  private static final Option FOLDERS =
      Option.of("folders", OptionKind.FOLDER, UsageText.optionSealFolders())
          .required()
          .repeatable();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandSeal(),
          "tst001-000008",
          SettingOptions.OF_FILES,
          FOLDERS,
          Redirection.DIFF,
          Redirection.DIFF_OUTPUT,
          IMAGES,
          TEXTS);

  private final Terminal terminal;
  private final Invocation given;
  private final boolean diff;

  SealCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    diff = given.has(Redirection.DIFF);
  }

  int call() {
    Language language = given.language();
    List<Path> folders = given.paths(FOLDERS);
    SettingsLookup lookup = SettingOptions.lookupOfFiles(given);
    Failures failures = new Failures(language);
    Search search = new Search(folders, failures);
    List<PackageRoot> packages = search.packages();
    search.skipped().forEach(skipped -> passOver(skipped, failures, language));
    folders.stream()
        .filter(
            folder ->
                Files.exists(folder)
                    && packages.stream().noneMatch(root -> Search.isUnder(root.folder(), folder)))
        .forEach(folder -> failures.add(folder, whyNoPackage(folder)));
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      progress.found(packages.size());
      for (PackageRoot root : packages) {
        try (FolderLock unused = diff ? FolderLock.NONE : terminal.lock(root.folder(), language)) {
          Seal seal = Seal.plan(root, lookup, progress);
          progress.close();
          carryOut(seal, root, language);
        } catch (IOException | RefusalException e) {
          failures.add(root.folder(), SealText.refused(root.folder(), Failures.explain(e)));
        }
      }
    }
    terminal.complain(failures.all());
    return failures.all().isEmpty() ? ExitCode.CLEAN : ExitCode.COULD_NOT_CHECK;
  }

  /**
   * A part of a package is one that stays unsealed. An archive may well be made from a sealed one.
   */
  private void passOver(Search.Skipped skipped, Failures failures, Language language) {
    if (skipped.partOfPackage()) {
      failures.add(skipped.path(), SealText.refused(skipped.path(), skipped.reason()));
    } else {
      terminal.complain(skipped.notice(), language);
    }
  }

  private static Message whyNoPackage(Path path) {
    return NotChecked.isArchive(path) && !Files.isDirectory(path)
        ? SealText.refused(path, PackageText.skipArchive())
        : SealText.noPackage(path);
  }

  private boolean accepts(Suspect suspect) {
    return given.has(IMAGES) || (given.has(TEXTS) && !suspect.image());
  }

  private void carryOut(Seal seal, PackageRoot root, Language language) throws IOException {
    if (diff) {
      seal.requireTrust(this::accepts);
      for (FileRewrite rewrite : seal.rewrites()) {
        terminal.out().print(rewrite.diff());
      }
      return;
    }
    seal.write(this::accepts, rewrite -> describe(rewrite, language));
    seal.suspects()
        .forEach(
            suspect -> terminal.out().println(SealText.accepted(suspect.describe()).in(language)));
    int count = seal.rewrites().size();
    terminal
        .out()
        .println(
            (count == 0 ? SealText.unchanged(root.folder()) : SealText.done(root.folder(), count))
                .in(language));
    terminal.out().flush();
  }

  private void describe(FileRewrite rewrite, Language language) {
    PrintWriter out = terminal.out();
    out.println(PlainText.of(rewrite.file().toString(), Integer.MAX_VALUE));
    rewrite.notes().stream()
        .limit(MOST_NOTES)
        .forEach(note -> out.println("  " + note.in(language)));
    if (rewrite.notes().size() > MOST_NOTES) {
      out.println("  " + SealText.noteMore(rewrite.notes().size() - MOST_NOTES).in(language));
    }
  }
}
