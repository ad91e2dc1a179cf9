package org.dmftools.cli;

import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.PackageCheck;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.report.PackageReport;
import org.dmftools.report.RunReport;
import org.dmftools.report.TextReport;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;

/** The check with which a command that has written a package ends. */
final class FinalCheck {
  private FinalCheck() {}

  static RunReport of(
      PackageReader reader, Settings settings, Language language, ProgressListener progress) {
    Failures failures = new Failures(language);
    PackageReport report = new PackageCheck(reader, settings, progress, failures).run(unused -> {});
    return new RunReport(List.of(report), List.of(), failures.all());
  }

  /** Prints the findings, then what the command has to add, and returns the exit code. */
  static int tell(RunReport report, List<Message> closing, Terminal terminal, Language language) {
    new TextReport(terminal.out(), language).write(report);
    terminal.out().println();
    closing.forEach(line -> terminal.out().println(line.in(language)));
    terminal.complain(report.failures());
    return ExitCode.of(report);
  }
}
