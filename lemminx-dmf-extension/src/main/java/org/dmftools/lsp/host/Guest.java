package org.dmftools.lsp.host;

import java.util.List;
import java.util.Optional;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What our own server asks of the extension in it, beyond what a participant can do. */
public interface Guest {
  /** The current version of a text; {@code untilChanged} throws once there is a newer one. */
  ParsedText read(TextDocument text, CancelChecker untilChanged);

  /** Why LemMinX must not even get a text; empty if it may. */
  Optional<Diagnostic> refusal(String uri, String text);

  TextListener follower(String uri);

  /** The document is about to change. */
  void outdated(String uri);

  void closed(String uri);

  void filesChanged(List<String> uris);

  /** The handshake is over, so the editor takes requests. */
  void connected();

  void progressCancelled(Either<String, Integer> token);

  /** Diagnostics that stand elsewhere in a text, and whose fixes are offered in this range too. */
  List<Diagnostic> alsoFixedAt(TextDocument text, Range range, CancelChecker untilChanged);
}
