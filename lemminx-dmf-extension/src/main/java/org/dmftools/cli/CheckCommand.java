package org.dmftools.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.catalog.Language;
import org.dmftools.delivery.DeliveryCheck;
import org.dmftools.report.HtmlReport;
import org.dmftools.report.JsonReport;
import org.dmftools.report.RunReport;
import org.dmftools.report.SarifReport;
import org.dmftools.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check files, packages or whole deliveries.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    HTML
  }

  private final Terminal terminal;

  @Mixin private final SettingOptions options = new SettingOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, sarif or html.")
  private Format format = Format.TEXT;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders.")
  private List<Path> paths = List.of();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Language language = options.language(paths.get(0));
    RunReport report;
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      report = new DeliveryCheck(options.lookup(), language, progress).run(paths);
    }
    switch (format) {
      case TEXT -> new TextReport(terminal.out(), language).write(report);
      case JSON -> JsonReport.write(report, terminal.data(), language);
      case SARIF -> SarifReport.write(report, terminal.data(), language);
      case HTML ->
          HtmlReport.write(
              report, LocalDate.now(ZoneId.systemDefault()), terminal.data(), language);
    }
    terminal.complain(report.failures());
    return ExitCode.of(report);
  }
}
