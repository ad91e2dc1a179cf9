package org.dmftools.check;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.xml.Span;

/** One fault in one document. The best fix comes first. */
public record Finding(
    Rule rule,
    Severity severity,
    Span span,
    Message message,
    String clause,
    List<Fix> fixes,
    Forecast validator) {
  public boolean isRejected() {
    return validator == Forecast.REJECTS;
  }

  public Finding asRejected() {
    return new Finding(rule, severity, span, message, clause, fixes, Forecast.REJECTS);
  }

  public String code() {
    return rule.code();
  }

  /** The best fix, if it may be applied without a person looking. */
  public Optional<Fix> safeFix() {
    return fixes.stream().findFirst().filter(Fix::safe);
  }
}
