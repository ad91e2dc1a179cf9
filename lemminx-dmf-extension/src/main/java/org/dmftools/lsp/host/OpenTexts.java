package org.dmftools.lsp.host;

import java.lang.reflect.Field;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lemminx.XMLTextDocumentService;
import org.eclipse.lemminx.commons.ModelTextDocument;
import org.eclipse.lemminx.commons.ModelTextDocuments;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.jspecify.annotations.Nullable;

/** The texts of our own server, and which DOM of an {@link OpenText} each request gets. */
final class OpenTexts extends ModelTextDocuments<DOMDocument> {
  private static final Set<String> WITHOUT_DOM =
      Set.of(
          "codeAction/resolve",
          "textDocument/codeAction",
          "textDocument/codeLens",
          "textDocument/documentColor",
          "textDocument/documentLink",
          "textDocument/documentSymbol",
          "textDocument/foldingRange",
          TagClosing.METHOD);

  /** LemMinX does not say which request it wants a DOM for, but asks on the dispatching thread. */
  private static final ThreadLocal<Function<OpenText, Supplier<DOMDocument>>> WANTED =
      ThreadLocal.withInitial(() -> text -> text::whole);

  private final OwnServer server;

  OpenTexts(OwnServer server) {
    super(new GuardedParser(server));
    this.server = server;
  }

  /** LemMinX has no setter for its documents. */
  void install(XMLTextDocumentService service) {
    try {
      Field documents = XMLTextDocumentService.class.getDeclaredField("documents");
      documents.setAccessible(true);
      documents.set(service, this);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      // This LemMinX is the bundled one, so the build is at fault, and the server must not start.
      throw new LinkageError(
          "LemMinX " + HostFaults.version() + " lacks XMLTextDocumentService.documents", e);
    }
  }

  /** Runs what hands a request to LemMinX. */
  static <T> T serving(String method, @Nullable Object parameter, Supplier<T> dispatch) {
    if (WITHOUT_DOM.contains(method)) {
      WANTED.set(text -> text::getModel);
    } else if (parameter instanceof TextDocumentPositionParams params
        && !method.equals("textDocument/rename")) {
      Position cursor = params.getPosition();
      WANTED.set(text -> text.around(cursor));
    }
    try {
      return dispatch.get();
    } finally {
      WANTED.remove();
    }
  }

  @Override
  public ModelTextDocument<DOMDocument> createDocument(TextDocumentItem item) {
    return new OpenText(item, server);
  }

  @Override
  public <R> CompletableFuture<R> computeModelAsync(
      TextDocumentIdentifier document, BiFunction<DOMDocument, CancelChecker, R> work) {
    Supplier<DOMDocument> dom =
        get(document) instanceof OpenText text ? WANTED.get().apply(text) : null;
    return CompletableFutures.computeAsync(
        cancellation -> dom == null ? null : work.apply(dom.get(), cancellation));
  }
}
