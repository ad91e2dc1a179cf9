package org.dmftools.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.NotChecked;
import org.dmftools.delivery.Search;
import org.dmftools.disk.FolderLock;
import org.dmftools.pack.PackageRoot;
import org.dmftools.seal.FileRewrite;
import org.dmftools.seal.Seal;
import org.dmftools.seal.Suspect;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "seal",
    description = "Rewrite a package's sizes, checksums and file lists after edits.")
final class SealCommand implements Callable<Integer> {
  private static final int MOST_NOTES = 10;

  private final Terminal terminal;

  @Option(names = "--diff", description = "Show the changes as a unified diff, and write nothing.")
  private boolean diff;

  @Option(
      names = "--accept-changed-images",
      description = "Seal changed images, and emptied or non-text OCR, too. They may be damaged.")
  private boolean acceptChangedImages;

  @Option(
      names = "--accept-damaged-texts",
      description = "Seal emptied or non-text OCR, but no changed image.")
  private boolean acceptDamagedTexts;

  @Option(
      names = "--lang",
      paramLabel = "cs|en",
      description = "The language of messages; Czech by default.")
  private @Nullable Language chosenLanguage;

  @Mixin private final ConfigOptions config = new ConfigOptions();

  @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Packages, or folders of them.")
  private List<Path> folders = List.of();

  SealCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Language language =
        chosenLanguage != null
            ? chosenLanguage
            : config.lookup(new JsonObject()).languageFor(folders.get(0));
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
          Seal seal = Seal.plan(root, config.lookup(new JsonObject()), progress);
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
    return acceptChangedImages || (acceptDamagedTexts && !suspect.image());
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
