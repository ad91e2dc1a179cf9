package org.dmftools.lsp.session;

import java.util.List;
import java.util.Optional;
import org.dmftools.check.Finding;
import org.dmftools.lsp.host.Guest;
import org.dmftools.lsp.host.ParsedText;
import org.dmftools.lsp.host.TextListener;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The session, as our own server sees it. */
public record SessionGuest(Session session) implements Guest {
  @Override
  public ParsedText read(TextDocument text, CancelChecker untilChanged) {
    return session.open(text, untilChanged);
  }

  @Override
  public Optional<Diagnostic> refusal(String uri, String text) {
    if (!Oversized.exceedsLimit(text) || !Oversized.isOurs(text)) {
      return Optional.empty();
    }
    Finding finding = Oversized.finding();
    return Optional.of(
        new Diagnostic(
            new Range(new Position(0, 0), new Position(0, 0)),
            finding.message().in(session.languageFor(Uris.toPath(uri))),
            DiagnosticSeverity.Error,
            Diagnostics.SOURCE,
            finding.code()));
  }

  @Override
  public List<Diagnostic> alsoFixedAt(TextDocument text, Range range, CancelChecker untilChanged) {
    OpenDocument document = session.open(text, untilChanged);
    return document.findingsOfferedAt(range).stream()
        .map(finding -> Diagnostics.of(finding, document))
        .toList();
  }

  @Override
  public TextListener follower(String uri) {
    return session.trees().follower(uri);
  }

  @Override
  public void outdated(String uri) {
    session.outdated(uri);
  }

  @Override
  public void closed(String uri) {
    session.closed(uri);
  }

  @Override
  public void filesChanged(List<String> uris) {
    session.filesChanged(uris);
  }

  @Override
  public void connected() {
    session.client().hearProgressCancellation();
    session.client().watchFiles();
  }

  @Override
  public void progressCancelled(Either<String, Integer> token) {
    session.client().cancelProgress(token);
  }
}
