package org.dmftools.lsp.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.ForecastText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Severity;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.lsp.session.CheckedPackages;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.PackageReport;
import org.dmftools.report.SettingsReport;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole package as saved, checksums included, and publishes the findings of all its files.
 */
final class CheckPackageCommand implements ServerCommand {
  record Result(
      String folder,
      int files,
      long errors,
      long warnings,
      long notices,
      String validator,
      List<String> failures,
      List<String> unsaved,
      String summary,
      @Nullable Map<String, Object> settings) {}

  @Override
  public String id() {
    return "dmf.checkPackage";
  }

  @Override
  public Result run(CommandCall call) throws IOException {
    PackageRoot root = PackageCall.root(call);
    ProgressListener progress = PackageCall.progress(call, PackageText.checking(), root);
    CheckedPackages checked = call.session().checked();
    CheckedPackages.Outcome outcome = checked.check(root, null, progress, call.language());
    call.checkCancelled();

    List<String> unsaved =
        PackageCall.unsaved(call, outcome.basis().state().listing()).stream()
            .map(PackageFile::path)
            .toList();
    checked.publish(outcome, call.arguments().flag("overview", false));

    PackageReport report = outcome.report();
    List<String> reasons = outcome.basis().failures();
    long errors = report.count(Severity.ERROR);
    long warnings = report.count(Severity.WARNING);
    long notices = report.count(Severity.INFO) + report.count(Severity.HINT);
    Message summary = new PublishedCheck(root, report, reasons).summary();
    SettingsReport settings = report.settings().stream().findFirst().orElse(null);
    if (settings != null) {
      summary = ConfigText.noteJoin(summary, settings.note());
    }
    summary = ConfigText.noteJoin(summary, ForecastText.limits());
    if (!unsaved.isEmpty()) {
      summary = EditorText.packageUnsaved(unsaved, summary);
    }
    boolean isWell =
        reasons.isEmpty() && unsaved.isEmpty() && report.validator() != Forecast.REJECTS;
    call.show(isWell ? MessageType.Info : MessageType.Warning, summary);
    return new Result(
        Uris.of(root.folder()),
        report.files().size(),
        errors,
        warnings,
        notices,
        report.validator().id(),
        reasons,
        unsaved,
        call.say(summary),
        settings == null ? null : settings.data(call.language()));
  }
}
