package org.dmftools.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.dmftools.delivery.DeliveryCheck;
import org.dmftools.report.HtmlReport;
import org.dmftools.report.JsonReport;
import org.dmftools.report.RunReport;
import org.dmftools.report.SarifReport;
import org.dmftools.report.TextReport;
import org.dmftools.settings.SettingsLookup;

final class CheckCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    HTML
  }

  private static final Option FORMAT =
      Option.choice("--format", Format.values(), UsageText.optionFormat());
  private static final Option OUTPUT =
      Redirection.OUTPUT.describedAs(UsageText.optionReportOutput());
  private static final Option PATHS =
      Option.of("paths", OptionKind.PATH, UsageText.optionPaths()).required().repeatable();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandCheck(),
          "--no-config --output report.html delivery",
          SettingOptions.ALL,
          PATHS,
          FORMAT,
          OUTPUT);

  private final Terminal terminal;
  private final Invocation given;
  private final Language language;

  CheckCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    language = given.language();
  }

  int call() {
    List<Path> paths = given.paths(PATHS);
    SettingsLookup lookup = SettingOptions.lookup(given);
    OutputFile file = OutputFile.of(OUTPUT, given);
    RunReport report;
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      report = new DeliveryCheck(lookup, language, progress).run(paths);
    }
    if (file == null) {
      write(report, given.choice(FORMAT, Format.TEXT), terminal);
    } else {
      save(report, file);
    }
    terminal.complain(report.failures());
    return ExitCode.of(report);
  }

  /** The summary comes first, so that a full disk does not lose the verdict too. */
  private void save(RunReport report, OutputFile file) {
    Format byEnding =
        switch (file.ending()) {
          case "json" -> Format.JSON;
          case "sarif" -> Format.SARIF;
          case "html", "htm" -> Format.HTML;
          default -> Format.TEXT;
        };
    new TextReport(terminal.out(), language).writeBriefly(report);
    Message written =
        file.write(
            out ->
                write(report, given.choice(FORMAT, byEnding), new Terminal(out, terminal.err())));
    terminal.out().println(written.in(language));
  }

  private void write(RunReport report, Format format, Terminal to) {
    switch (format) {
      case TEXT -> new TextReport(to.out(), language).write(report);
      case JSON -> JsonReport.write(report, to.json(), language);
      case SARIF -> SarifReport.write(report, to.json(), language);
      case HTML ->
          HtmlReport.write(report, LocalDate.now(ZoneId.systemDefault()), to.markup(), language);
    }
  }
}
