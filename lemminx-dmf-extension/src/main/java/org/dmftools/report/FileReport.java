package org.dmftools.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Muted;
import org.dmftools.engine.Verdict;
import org.dmftools.settings.Judge;
import org.dmftools.settings.Settings;
import org.dmftools.xml.LineIndex;

/**
 * The findings in one file.
 *
 * @param profile what the file was judged as, with the DMF version and the reason for it
 * @param checked false for a file that the DMF for monographs does not govern
 * @param validator the forecast for the whole file, hidden findings included
 */
public record FileReport(
    String path,
    String profile,
    List<ReportedFinding> findings,
    boolean checked,
    SettingsReport settings,
    Forecast validator) {
  public static FileReport of(Path path, Analysis analysis, Verdict verdict) {
    DmfDocument document = analysis.document();
    Settings settings = analysis.settings();
    boolean judged = analysis.kind().isJudged();
    String reason =
        judged && analysis.kind().isXml()
            ? " (" + analysis.version().reason().in(settings.language()) + ")"
            : "";
    // Thousands of page files share a few profiles.
    return new FileReport(
            path.toString(),
            (analysis.summary() + reason).intern(),
            List.of(),
            judged,
            new SettingsReport(settings, Muted.NOTHING),
            Forecast.PASSES)
        .plus(verdict, document.text(), document.lines());
  }

  /** This report with further findings in the same text. */
  public FileReport plus(Verdict verdict, String text, LineIndex lines) {
    Language language = settings.settings().language();
    return new FileReport(
        path,
        profile,
        Stream.concat(
                findings.stream(),
                verdict.findings().stream()
                    .map(finding -> ReportedFinding.of(finding, text, lines, language)))
            .sorted(
                Comparator.comparingInt(ReportedFinding::line)
                    .thenComparingInt(ReportedFinding::column))
            .toList(),
        checked,
        new SettingsReport(settings.settings(), settings.muted().plus(verdict.muted())),
        validator.and(verdict.validator()));
  }

  /** Whether a finding keeps it from passing the judge of its settings. */
  public boolean fails() {
    Judge judge = settings.settings().judge();
    return findings.stream().anyMatch(each -> judge.fails(each.severity(), each.validator()));
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }
}
