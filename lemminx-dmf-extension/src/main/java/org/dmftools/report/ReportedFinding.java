package org.dmftools.report;

import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Tally;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;

/**
 * A finding as reports show it, free of the document, so that thousands of files fit in memory.
 * Lines and columns count from 1.
 *
 * @param certain whether its fix is safe
 * @param likeness see {@link Likeness}
 * @param identity see {@link FindingIdentity}
 * @param fault the message without the count of its places
 * @param places for how many places of its file it stands
 * @param excerpt the source line, or the part of it around the finding
 */
public record ReportedFinding(
    String rule,
    Severity severity,
    int line,
    int column,
    int endLine,
    int endColumn,
    String message,
    String clause,
    boolean fixable,
    boolean certain,
    Forecast validator,
    String likeness,
    String identity,
    String fault,
    int places,
    Excerpt excerpt) {
  static ReportedFinding of(Finding finding, DmfDocument document, Language language) {
    Span span = finding.span();
    LineIndex lines = document.lines();
    Tally tally = Tally.of(finding);
    String message = finding.message().in(language);
    return new ReportedFinding(
        finding.code(),
        finding.severity(),
        lines.line(span.start()) + 1,
        lines.column(span.start()) + 1,
        lines.line(span.end()) + 1,
        lines.column(span.end()) + 1,
        message,
        finding.clause(),
        !finding.fixes().isEmpty(),
        finding.safeFix().isPresent(),
        finding.validator(),
        Likeness.of(finding, document),
        FindingIdentity.of(finding, document),
        tally.places() == 1 ? message : tally.fault().in(language),
        tally.places(),
        Excerpt.of(document.text(), lines.lineSpan(lines.line(span.start())), span));
  }
}
