package org.dmftools.report;

import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;

/**
 * A finding as reports show it, free of the document, so that thousands of files fit in memory.
 * Lines and columns count from 1.
 *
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
    Forecast validator,
    Excerpt excerpt) {
  public static ReportedFinding of(
      Finding finding, String text, LineIndex lines, Language language) {
    Span span = finding.span();
    return new ReportedFinding(
        finding.code(),
        finding.severity(),
        lines.line(span.start()) + 1,
        lines.column(span.start()) + 1,
        lines.line(span.end()) + 1,
        lines.column(span.end()) + 1,
        finding.message().in(language),
        finding.clause(),
        !finding.fixes().isEmpty(),
        finding.validator(),
        Excerpt.of(text, lines.lineSpan(lines.line(span.start())), span));
  }
}
