package org.dmftools.lsp.command;

import java.io.IOException;
import java.util.List;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Severity;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.lsp.session.CheckedPackages;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.ForecastWords;
import org.dmftools.report.PackageReport;
import org.dmftools.report.RunReport;
import org.dmftools.store.PackageReader;

/** The check with which a command that has written a package ends. Its findings are published. */
record PublishedCheck(PackageRoot root, PackageReport report, List<String> failures) {
  static PublishedCheck of(CommandCall call, PackageReader written, ProgressListener progress)
      throws IOException {
    CheckedPackages checked = call.session().checked();
    CheckedPackages.Outcome outcome =
        checked.check(written.root(), written, progress, call.language());
    checked.publish(outcome, call.arguments().flag("overview", false));
    return new PublishedCheck(written.root(), outcome.report(), outcome.basis().failures());
  }

  long errors() {
    return report.count(Severity.ERROR);
  }

  long warnings() {
    return report.count(Severity.WARNING);
  }

  /** The forecast, then the counts: an editor shows only the start of a notification. */
  Message summary() {
    Message counts =
        report.checked()
            ? PackageText.summary(
                root.name(),
                report.pages().size(),
                errors(),
                warnings(),
                report.count(Severity.INFO) + report.count(Severity.HINT))
            : PackageText.summaryUnchecked(root.name(), report.profile());
    return ConfigText.noteJoin(
        ForecastWords.of(report),
        failures.isEmpty()
            ? PackageText.summarySentence(counts)
            : PackageText.summaryIncomplete(counts, failures.size(), failures.get(0)));
  }

  RunReport asRun() {
    return new RunReport(
        List.of(report),
        List.of(),
        failures.stream().map(reason -> new RunReport.Failure(report.folder(), reason)).toList());
  }
}
