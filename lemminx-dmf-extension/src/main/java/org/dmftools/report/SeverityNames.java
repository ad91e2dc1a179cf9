package org.dmftools.report;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.ReportText;
import org.dmftools.catalog.Severity;

/** What severities are called in reports. */
public final class SeverityNames {
  private SeverityNames() {}

  public static Message of(Severity severity) {
    return switch (severity) {
      case ERROR -> ReportText.severityError();
      case WARNING -> ReportText.severityWarning();
      case INFO -> ReportText.severityInfo();
      case HINT -> ReportText.severityHint();
    };
  }
}
