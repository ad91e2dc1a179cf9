package org.dmftools.cli;

import org.dmftools.report.FileReport;
import org.dmftools.report.RunReport;

/** The exit codes, which scripts rely on. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int ERRORS = 1;
  static final int COULD_NOT_CHECK = 2;

  private ExitCode() {}

  static int of(RunReport report) {
    if (!report.failures().isEmpty()) {
      return COULD_NOT_CHECK;
    }
    return report.files().stream().anyMatch(FileReport::fails) ? ERRORS : CLEAN;
  }
}
