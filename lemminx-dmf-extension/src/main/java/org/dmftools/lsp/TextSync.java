package org.dmftools.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.check.Finding;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;

/** Keeps the texts of our own launcher in step with the editor. */
final class TextSync {
  private final Host host;

  /** DMF documents over the size limit. LemMinX does not get them, so it cannot parse them. */
  private final Map<String, OpenText> withheld = new HashMap<>();

  TextSync(Host host) {
    this.host = host;
  }

  void open(TextDocumentItem item) {
    if (mustWithhold(item.getText())) {
      withhold(new OpenText(item, host));
    } else {
      withheld.remove(item.getUri());
      host.texts().didOpen(new DidOpenTextDocumentParams(item));
    }
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    OpenText parsed = host.texts().getDocument(uri) instanceof OpenText open ? open : null;
    OpenText text = parsed != null ? parsed : withheld.get(uri);
    if (text == null) {
      return;
    }
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), text.getVersion() + 1);
    host.session().outdated(uri);
    text.change(params.getContentChanges(), version);
    if (parsed == null) {
      open(text);
    } else if (mustWithhold(text.getText())) {
      close(uri);
      open(text);
    } else {
      host.session().validations().schedule(parsed);
    }
  }

  void close(String uri) {
    withheld.remove(uri);
    host.close(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    host.session().closed(uri);
  }

  private static boolean mustWithhold(String text) {
    return Oversized.exceedsLimit(text) && Oversized.isOurs(text);
  }

  private void withhold(OpenText text) {
    withheld.put(text.getUri(), text);
    Finding finding = Oversized.finding();
    Diagnostic diagnostic =
        new Diagnostic(
            new Range(new Position(0, 0), new Position(0, 0)),
            finding.message().in(host.session().languageFor(Uris.toPath(text.getUri()))),
            DiagnosticSeverity.Error,
            Diagnostics.SOURCE,
            finding.code());
    host.getLanguageClient()
        .publishDiagnostics(
            new PublishDiagnosticsParams(text.getUri(), List.of(diagnostic), text.getVersion()));
  }
}
