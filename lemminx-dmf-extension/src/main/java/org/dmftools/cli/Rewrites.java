package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.delivery.Search;
import org.dmftools.diff.UnifiedDiff;
import org.dmftools.disk.FolderLock;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.engine.Engine;
import org.dmftools.engine.Muted;
import org.dmftools.report.RunReport;
import org.dmftools.report.SettingsReport;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.rewrite.Leftovers;
import org.dmftools.settings.Settings;
import org.dmftools.store.Packages;

/**
 * Writes the new text of files, or with {@code --diff} only shows it, and knows which packages then
 * need sealing.
 */
final class Rewrites implements EditableFiles.Writer {
  private final Terminal terminal;
  private final Language language;
  private final boolean diffOnly;
  private final List<SettingsReport> settings = new ArrayList<>();
  private final Set<Path> swept = new HashSet<>();
  private final Set<Path> unsealed = new LinkedHashSet<>();

  Rewrites(Terminal terminal, Language language, boolean diffOnly) {
    this.terminal = terminal;
    this.language = language;
    this.diffOnly = diffOnly;
  }

  /** Keeps other commands out of a folder, and removes what an interrupted one left there. */
  @Override
  public FolderLock lock(Path folder) throws IOException {
    if (diffOnly) {
      return FolderLock.NONE;
    }
    FolderLock lock = terminal.lock(folder, language);
    if (swept.add(folder)) {
      Leftovers.removeFrom(folder);
    }
    return lock;
  }

  @Override
  public void passedOver(Search.Skipped skipped) {
    terminal.complain(skipped.notice(), language);
  }

  void replace(Path file, DmfDocument old, List<Edit> edits) throws IOException {
    if (diffOnly) {
      // A preview refuses what the file's encoding cannot hold, as the real run would.
      byte[] unused = old.source().encode(Edit.apply(old.text(), edits));
      terminal.out().print(UnifiedDiff.of(file.toString(), old.text(), edits));
      return;
    }
    EditableFiles.replace(file, old, edits);
    // No checksum covers info.xml.
    if (old.kind() != DocumentKind.INFO) {
      Packages.ON_DISK.around(file).ifPresent(root -> unsealed.add(root.folder()));
    }
  }

  /** Notes the settings that a file was judged under, and what they take from its findings. */
  void judged(Analysis analysis) {
    Settings own = analysis.settings();
    Muted muted = own.mutes() ? Engine.judge(analysis, () -> {}).muted() : Muted.NOTHING;
    settings.add(new SettingsReport(own, muted));
  }

  /** Says which settings were in force, and then the totals. */
  void sum(Message total) {
    SettingsReport.merged(settings.stream()).forEach(report -> say(report.note()));
    say(total);
  }

  /** Beside a diff, remarks go to the error stream, so that the diff can be applied. */
  void say(Message message) {
    (diffOnly ? terminal.err() : terminal.out()).println(message.in(language));
  }

  /** Says what follows the totals, and returns the exit code. */
  int finish(List<RunReport.Failure> failures, long errorsLeft) {
    if (!failures.isEmpty()) {
      say(FixText.totalSkipped(failures.size()));
    }
    unsealed.forEach(folder -> say(FixText.needsSeal(folder)));
    terminal.complain(failures);
    if (!failures.isEmpty()) {
      return ExitCode.COULD_NOT_CHECK;
    }
    return errorsLeft > 0 ? ExitCode.ERRORS : ExitCode.CLEAN;
  }
}
