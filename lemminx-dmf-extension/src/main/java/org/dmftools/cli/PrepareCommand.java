package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.assembly.Phase;
import org.dmftools.assembly.Preparation;
import org.dmftools.assembly.PreparationReport;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.RunReport;
import org.dmftools.settings.SettingsLookup;

final class PrepareCommand {
  private static final Option PACKAGE =
      Option.of("package", OptionKind.PACKAGE, UsageText.optionPackage()).required();

  static final Syntax SYNTAX =
      Syntax.of(UsageText.commandPrepare(), "tst001-000008", SettingOptions.ALL, PACKAGE);

  private final Terminal terminal;
  private final Invocation given;

  PrepareCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
  }

  int call() throws IOException {
    PackageRoot root = NamedPackage.at(given.requiredPath(PACKAGE));
    Language language = given.language();
    if (terminal.keyboard() != null) {
      askForDetails(root, language);
    }
    SettingsLookup lookup = SettingOptions.lookup(given);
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
    SettingsLookup lookup = SettingOptions.lookup(given);
    Path above = root.folder().toAbsolutePath().normalize().resolveSibling("");
    var unused =
        new WorkshopQuestions(terminal, language, lookup)
            .ask(above, lookup.forPath(root.folder()).workshop(), Preparation.awaitedDetails(root));
  }
}
