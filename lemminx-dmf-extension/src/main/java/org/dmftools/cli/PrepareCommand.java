package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dmftools.assembly.Phase;
import org.dmftools.assembly.Preparation;
import org.dmftools.assembly.PreparationReport;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.RunReport;
import org.dmftools.settings.SettingsLookup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "prepare",
    description = "Fix, seal and check a package, and write an HTML report beside it.")
final class PrepareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final SettingOptions options = new SettingOptions();

  @Parameters(paramLabel = "PACKAGE", description = "The package's folder.")
  private @Nullable Path folder;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path path = Objects.requireNonNull(folder);
    Language language = options.language(path);
    try {
      return prepare(NamedPackage.at(path), language);
    } catch (RefusalException e) {
      terminal.complain(e.reason(), language);
      return ExitCode.COULD_NOT_CHECK;
    }
  }

  private int prepare(PackageRoot root, Language language) throws IOException {
    if (terminal.keyboard() != null) {
      askForDetails(root, language);
    }
    SettingsLookup lookup = options.lookup();
    Preparation.Prepared prepared;
    RunReport report;
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      prepared =
          Preparation.run(
              root, lookup, language, locked -> terminal.lock(locked, language), progress);
      report =
          FinalCheck.of(
              prepared.reader(),
              lookup.forPath(root.folder()),
              language,
              new Phase(progress, Preparation.DONE_PER_CENT, 100));
    }
    List<Message> closing = new ArrayList<>();
    closing.add(AssemblyText.changesLead(AssemblyText.changes()));
    (prepared.changes().isEmpty() ? List.of(AssemblyText.changeNone()) : prepared.changes())
        .forEach(change -> closing.add(AssemblyText.changeItem(change)));
    closing.add(AssemblyText.prepareReport(PreparationReport.write(prepared, report, language)));
    return FinalCheck.tell(report, closing, terminal, language);
  }

  /** The answers reach the pages by way of the settings, which must lie outside the package. */
  private void askForDetails(PackageRoot root, Language language) throws IOException {
    SettingsLookup lookup = options.lookup();
    Path above = root.folder().toAbsolutePath().normalize().resolveSibling("");
    var unused =
        new WorkshopQuestions(terminal, language, lookup)
            .ask(above, lookup.forPath(root.folder()).workshop(), Preparation.awaitedDetails(root));
  }
}
