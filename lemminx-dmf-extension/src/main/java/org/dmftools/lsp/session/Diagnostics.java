package org.dmftools.lsp.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.report.ReportedFinding;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Puts findings into the protocol's terms. */
public final class Diagnostics {
  public static final String SOURCE = "dmf";

  /** Editors slow down, or drop the rest unsaid, at about a thousand diagnostics in a file. */
  public static final int MAX_PER_RULE = 100;

  private Diagnostics() {}

  /** Whether a diagnostic that the editor sends back is one of ours, and so has a rule's code. */
  public static boolean isOurs(@Nullable Diagnostic diagnostic) {
    return diagnostic != null
        && SOURCE.equals(diagnostic.getSource())
        && diagnostic.getCode() != null;
  }

  static List<Diagnostic> of(List<Finding> findings, OpenDocument document) {
    return capped(
        findings,
        Finding::code,
        finding -> of(finding, document),
        document.analysis().settings().language());
  }

  /**
   * The first findings of each rule, and in place of the next one a notice of how many follow. Each
   * code links to its rule's page.
   */
  static <T> List<Diagnostic> capped(
      List<T> findings,
      Function<T, String> codeOf,
      Function<T, Diagnostic> convert,
      Language language) {
    Map<String, Long> totals =
        findings.stream().collect(Collectors.groupingBy(codeOf, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<Diagnostic> shown = new ArrayList<>();
    for (T finding : findings) {
      String code = codeOf.apply(finding);
      int rank = seen.merge(code, 1, Integer::sum);
      long more = totals.getOrDefault(code, 0L) - MAX_PER_RULE;
      if (rank <= MAX_PER_RULE || more == 1) {
        shown.add(convert.apply(finding));
      } else if (rank == MAX_PER_RULE + 1) {
        Object title = Catalog.findRule(code).<Object>map(Rule::title).orElse(code);
        Diagnostic notice = convert.apply(finding);
        notice.setMessage(EditorText.findingsMore(title, more, MAX_PER_RULE).in(language));
        shown.add(notice);
      }
    }
    linkToRulePages(shown, language);
    return shown;
  }

  private static void linkToRulePages(List<Diagnostic> diagnostics, Language language) {
    Map<String, Optional<String>> pages = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      pages
          .computeIfAbsent(
              diagnostic.getCode().getLeft(), code -> RulePages.of(Catalog.rule(code), language))
          .ifPresent(page -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(page)));
    }
  }

  public static Diagnostic of(Finding finding, OpenDocument document) {
    return of(
        document.range(finding.span()),
        document.say(finding.message()),
        finding.clause(),
        finding.severity(),
        finding.code());
  }

  static Diagnostic of(ReportedFinding finding) {
    Range range =
        new Range(
            new Position(finding.line() - 1, finding.column() - 1),
            new Position(finding.endLine() - 1, finding.endColumn() - 1));
    return of(range, finding.message(), finding.clause(), finding.severity(), finding.rule());
  }

  private static Diagnostic of(
      Range range, String message, String clause, Severity severity, String code) {
    DiagnosticSeverity shown =
        switch (severity) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
          case HINT -> DiagnosticSeverity.Hint;
        };
    return new Diagnostic(
        range,
        message + (clause.isEmpty() ? "" : " (" + Citation.of(clause) + ")"),
        shown,
        SOURCE,
        code);
  }
}
