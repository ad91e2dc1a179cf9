package org.dmftools.lsp.session;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.report.Fault;
import org.dmftools.report.Faults;
import org.dmftools.report.ForecastWords;
import org.dmftools.report.PackageReport;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Diagnostics for a package's folder, which link to what matters most. An editor that sorts its
 * list by severity and path shows them before those of the files.
 */
final class PackageOverview {
  private static final int MOST_LINKS = 50;

  private PackageOverview() {}

  static List<Diagnostic> of(PackageReport pack, Language language) {
    List<Fault> faults = Faults.of(pack);
    List<Fault> rejected =
        faults.stream().filter(fault -> fault.part() == Fault.Part.REJECTED).toList();
    List<Fault> inMets =
        faults.stream()
            .filter(
                fault ->
                    fault.part() == Fault.Part.MAIN_METS
                        && fault.first().severity().isAtLeast(Severity.WARNING))
            .toList();
    List<Diagnostic> overview = new ArrayList<>();
    if (pack.validator() == Forecast.REJECTS) {
      overview.add(entry(0, Severity.ERROR, ForecastWords.withLimits(pack).in(language), rejected));
    }
    // Only the pages' files can come before the main METS.
    if (!inMets.isEmpty() && faults.stream().anyMatch(fault -> fault.part() == Fault.Part.PAGES)) {
      overview.add(
          entry(
              1,
              inMets.get(0).first().severity(),
              EditorText.packageMainMets(inMets.size()).in(language),
              inMets));
    }
    return overview;
  }

  /** A folder has no lines; {@code line} only keeps the entries in order. */
  private static Diagnostic entry(int line, Severity severity, String text, List<Fault> faults) {
    Position start = new Position(line, 0);
    Diagnostic entry =
        new Diagnostic(
            new Range(start, start), text, Diagnostics.severityOf(severity), Diagnostics.SOURCE);
    entry.setRelatedInformation(
        faults.stream()
            .limit(MOST_LINKS)
            .map(fault -> FileDiagnostics.linkTo(fault.places().get(0), fault.message()))
            .toList());
    return entry;
  }
}
