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
import org.dmftools.document.DocumentKind;
import org.dmftools.engine.Muted;
import org.dmftools.engine.Verdict;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The findings in one file.
 *
 * @param profile what the file was judged as, with the DMF version and the reason for it
 * @param checked false for a file that the DMF for monographs does not govern
 * @param versionWithoutProfile its DMF version, if the validator has no profile for that
 * @param validator the forecast for the whole file, hidden findings included
 */
public record FileReport(
    String path,
    DocumentKind kind,
    String profile,
    List<ReportedFinding> findings,
    boolean checked,
    SettingsReport settings,
    @Nullable String versionWithoutProfile,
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
            analysis.kind(),
            (analysis.summary() + reason).intern(),
            List.of(),
            judged,
            new SettingsReport(settings, Muted.NOTHING),
            judged && !analysis.standard().validator().hasProfile()
                ? analysis.standard().version()
                : null,
            Forecast.PASSES)
        .plus(verdict, document);
  }

  /** This report with further findings in the same text. */
  public FileReport plus(Verdict verdict, DmfDocument document) {
    Language language = settings.settings().language();
    return new FileReport(
        path,
        kind,
        profile,
        Stream.concat(
                findings.stream(),
                verdict.findings().stream()
                    .map(finding -> ReportedFinding.of(finding, document, language)))
            .sorted(
                Comparator.comparingInt(ReportedFinding::line)
                    .thenComparingInt(ReportedFinding::column))
            .toList(),
        checked,
        new SettingsReport(settings.settings(), settings.muted().plus(verdict.muted())),
        versionWithoutProfile,
        validator.and(verdict.validator()));
  }

  /** Whether a finding keeps it from passing the judge of its settings. */
  public boolean fails() {
    Authority judge = settings.settings().judge();
    return findings.stream().anyMatch(each -> judge.fails(each.severity(), each.validator()));
  }

  /** The last part of its path. */
  public String name() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }
}
