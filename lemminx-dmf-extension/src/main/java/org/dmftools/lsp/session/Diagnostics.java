package org.dmftools.lsp.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.report.Fault;
import org.dmftools.report.ForecastWords;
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
        findings.stream().sorted(Comparator.comparing(finding -> !finding.isRejected())).toList(),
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

  static void linkToRulePages(List<Diagnostic> diagnostics, Language language) {
    Map<String, Optional<String>> pages = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      pages
          .computeIfAbsent(
              diagnostic.getCode().getLeft(), code -> RulePages.of(Catalog.rule(code), language))
          .ifPresent(page -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(page)));
    }
  }

  public static Diagnostic of(Finding finding, OpenDocument document) {
    boolean lacksProfile =
        document.analysis().kind().isJudged()
            && !document.analysis().standard().validator().hasProfile();
    String forecast = document.say(ForecastWords.ofFinding(finding.validator(), lacksProfile));
    return of(
        document.range(finding.span()),
        text(document.say(finding.message()), finding.clause(), forecast),
        finding.severity(),
        finding.code(),
        finding.validator());
  }

  static Diagnostic of(Fault.Place place, Language language) {
    return of(place, place.finding().message(), language);
  }

  /** A reported finding in other words. */
  static Diagnostic of(Fault.Place place, String message, Language language) {
    ReportedFinding finding = place.finding();
    String forecast = ForecastWords.of(place.file(), finding).in(language);
    return of(
        rangeOf(finding),
        text(message, finding.clause(), forecast),
        finding.severity(),
        finding.rule(),
        finding.validator());
  }

  static Range rangeOf(ReportedFinding finding) {
    return new Range(
        new Position(finding.line() - 1, finding.column() - 1),
        new Position(finding.endLine() - 1, finding.endColumn() - 1));
  }

  static DiagnosticSeverity severityOf(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
      case HINT -> DiagnosticSeverity.Hint;
    };
  }

  private static String text(String message, String clause, String forecast) {
    return message
        + (clause.isEmpty() ? "" : " (" + Citation.of(clause) + ")")
        + " ["
        + forecast
        + "]";
  }

  private static Diagnostic of(
      Range range, String text, Severity severity, String code, Forecast forecast) {
    Diagnostic diagnostic = new Diagnostic(range, text, severityOf(severity), SOURCE, code);
    diagnostic.setData(Map.of("validator", forecast.id()));
    return diagnostic;
  }
}
