package org.dmftools.lsp;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.dom.DOMParser;
import org.eclipse.lemminx.uriresolver.URIResolverExtensionManager;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * LemMinX's parser for our own launcher. A text that it fails on, and a DMF document beyond the
 * limits, get an empty DOM, so the document stays open and is told what is wrong with it.
 */
record GuardedParser(Host host) implements BiFunction<TextDocument, CancelChecker, DOMDocument> {
  @Override
  public DOMDocument apply(TextDocument text, CancelChecker cancellation) {
    DmfDocument document = host.session().open(text, cancellation).analysis().document();
    return document.tree().excess() != null && document.kind() != DocumentKind.FOREIGN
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
    return host.getXMLLanguageService().getResolverExtensionManager();
  }
}
