package org.dmftools.lsp.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.AcceptanceText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.delivery.DeliveryCheck;
import org.dmftools.delivery.Failures;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.HtmlReport;
import org.dmftools.report.RunReport;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Packages;

/** Checks a supplier's delivery as it is on disk, and writes the report to send back. */
final class CheckDeliveryCommand implements ServerCommand {
  record Result(
      int packages,
      long rejected,
      long errors,
      long warnings,
      List<String> failures,
      String summary) {}

  @Override
  public String id() {
    return "dmf.checkDelivery";
  }

  @Override
  public Result run(CommandCall call) {
    Path report = call.arguments().path("report").toAbsolutePath().normalize();
    requireFit(report);
    // A supplier could switch rules off in a .dmf.json, or in the editor's settings of the folder.
    SettingsLookup defaults = new SettingsLookup(Settings.DEFAULTS, new JsonObject()).only(null);
    Language language = call.session().languageFor(null);
    RunReport run =
        new DeliveryCheck(defaults, language, call.progress(AcceptanceText.title()).ofDelivery())
            .run(List.of(call.path()));
    call.checkCancelled();
    write(run, report, language);
    int packages = run.packages().size();
    long rejected =
        run.packages().stream().filter(pack -> pack.validator() == Forecast.REJECTS).count();
    long errors = run.count(Severity.ERROR);
    long warnings = run.count(Severity.WARNING);
    Message counts = AcceptanceText.summary(packages, rejected, errors, warnings);
    return new Result(
        packages,
        rejected,
        errors,
        warnings,
        run.failures().stream().map(RunReport.Failure::reason).toList(),
        (run.failures().isEmpty() ? counts : AcceptanceText.incomplete(counts)).in(language));
  }

  /** Refuses before the check, which may take an hour. */
  private static void requireFit(Path report) {
    if (!report.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
      throw new RefusalException(AcceptanceText.notHtml(report));
    }
    Path folder = Objects.requireNonNull(report.getParent());
    if (!Files.isWritable(folder)) {
      Message cause = Files.exists(folder) ? PackageText.causeDenied() : PackageText.causeAbsent();
      throw new RefusalException(AcceptanceText.noReport(report, cause));
    }
    Optional<PackageRoot> around = Packages.ON_DISK.around(report);
    if (around.isPresent()) {
      throw new RefusalException(AcceptanceText.inPackage(around.get().name()));
    }
  }

  private static void write(RunReport run, Path report, Language language) {
    try {
      HtmlReport.save(run, null, report, language);
    } catch (IOException | RefusalException e) {
      throw new RefusalException(AcceptanceText.noReport(report, Failures.explain(e)));
    }
  }
}
