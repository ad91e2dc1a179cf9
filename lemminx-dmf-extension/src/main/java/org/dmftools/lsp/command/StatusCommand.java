package org.dmftools.lsp.command;

import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.report.SettingsReport;
import org.jspecify.annotations.Nullable;

/** Tells what a document is judged as. */
final class StatusCommand implements ServerCommand {
  /** The family, the version and the reason for it are absent when the document is not judged. */
  record Status(
      boolean judged,
      String summary,
      @Nullable String family,
      @Nullable String version,
      @Nullable String reason,
      List<String> versions,
      @Nullable Map<String, Object> settings) {}

  @Override
  public String id() {
    return "dmf.status";
  }

  @Override
  public Status run(CommandCall call) {
    Analysis analysis = call.document().analysis();
    boolean judged = analysis.document().kind().isJudged();
    SettingsReport settings = call.document().settingsReport(call::checkCancelled);
    return new Status(
        judged,
        analysis.summary(),
        judged ? analysis.document().family().id() : null,
        judged ? analysis.version().version() : null,
        judged ? call.say(analysis.version().reason()) : null,
        analysis.document().family().versions(),
        judged && settings.isWorthTelling() ? settings.data(call.language()) : null);
  }
}
