package org.dmftools.lsp.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;

/** Keeps the texts of our own server in step with the editor. */
final class TextSync {
  private final OwnServer server;

  /** The documents that the guest refuses. LemMinX does not get them, so it cannot parse them. */
  private final Map<String, OpenText> withheld = new HashMap<>();

  TextSync(OwnServer server) {
    this.server = server;
  }

  void open(TextDocumentItem item) {
    Optional<Diagnostic> refusal = server.guest().refusal(item.getUri(), item.getText());
    if (refusal.isPresent()) {
      withheld.put(item.getUri(), new OpenText(item, server));
      server
          .getLanguageClient()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  item.getUri(), List.of(refusal.get()), item.getVersion()));
    } else {
      withheld.remove(item.getUri());
      server.texts().didOpen(new DidOpenTextDocumentParams(item));
    }
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    OpenText parsed = server.texts().getDocument(uri) instanceof OpenText open ? open : null;
    OpenText text = parsed != null ? parsed : withheld.get(uri);
    if (text == null) {
      return;
    }
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), text.getVersion() + 1);
    server.guest().outdated(uri);
    text.change(params.getContentChanges(), version);
    if (parsed == null) {
      open(text);
    } else if (server.guest().refusal(uri, text.getText()).isPresent()) {
      close(uri);
      open(text);
    } else {
      server.validateSoon(uri);
    }
  }

  void close(String uri) {
    withheld.remove(uri);
    server.close(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    server.guest().closed(uri);
  }
}
