package org.dmftools.lsp.host;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.dom.DOMParser;
import org.eclipse.lemminx.uriresolver.URIResolverExtensionManager;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * LemMinX's parser for our own server. A text that it fails on, and a claimed document beyond the
 * limits, get an empty DOM, so the document stays open and is told what is wrong with it.
 */
record GuardedParser(OwnServer server)
    implements BiFunction<TextDocument, CancelChecker, DOMDocument> {
  @Override
  public DOMDocument apply(TextDocument text, CancelChecker cancellation) {
    ParsedText parsed = server.guest().read(text, cancellation);
    return parsed.tree().excess() != null && parsed.isClaimed()
        ? empty(text, cancellation)
        : parse(text, cancellation);
  }

  DOMDocument parse(TextDocument text, CancelChecker cancellation) {
    try {
      return DOMParser.getInstance().parse(text, resolvers(), true, cancellation);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return empty(text, cancellation);
    }
  }

  DOMDocument empty(TextDocument text, CancelChecker cancellation) {
    DOMDocument dom = new DOMDocument(text, resolvers());
    dom.setCancelChecker(cancellation);
    return dom;
  }

  private URIResolverExtensionManager resolvers() {
    return server.getXMLLanguageService().getResolverExtensionManager();
  }
}
