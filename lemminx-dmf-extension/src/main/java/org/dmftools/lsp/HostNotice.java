package org.dmftools.lsp;

import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.lsp.host.HostFeature;
import org.dmftools.lsp.host.HostReport;

/** Tells the user what a LemMinX lacks, and what that costs. */
final class HostNotice {
  private HostNotice() {}

  static Message of(HostReport report) {
    return EditorText.hostUnexpected(
        report.version(), report.missing(), report.lost().stream().map(HostNotice::name).toList());
  }

  private static Message name(HostFeature feature) {
    return switch (feature) {
      case EVERYTHING -> EditorText.lostEverything();
      case SHIELD -> EditorText.lostShield();
      case DIAGNOSTICS -> EditorText.lostDiagnostics();
      case FIXES -> EditorText.lostFixes();
      case COMPLETION -> EditorText.lostCompletion();
      case HOVER -> EditorText.lostHover();
      case NAVIGATION -> EditorText.lostNavigation();
      case OUTLINE -> EditorText.lostOutline();
      case RENAME -> EditorText.lostRename();
      case LENSES -> EditorText.lostLenses();
      case COMMANDS -> EditorText.lostCommands();
    };
  }
}
