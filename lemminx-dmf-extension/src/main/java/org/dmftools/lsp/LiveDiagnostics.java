package org.dmftools.lsp;

import java.util.List;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.extensions.contentmodel.settings.XMLValidationSettings;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.diagnostics.IDiagnosticsParticipant;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** Adds our findings to LemMinX's validation of a document. */
record LiveDiagnostics(Session session) implements IDiagnosticsParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerDiagnosticsParticipant(new LiveDiagnostics(session));
  }

  @Override
  public void doDiagnostics(
      DOMDocument dom,
      List<Diagnostic> diagnostics,
      @Nullable XMLValidationSettings settings,
      CancelChecker cancellation) {
    diagnostics.addAll(session.diagnostics(dom, cancellation::checkCanceled));
  }
}
