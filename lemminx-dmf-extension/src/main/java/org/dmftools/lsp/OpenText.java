package org.dmftools.lsp;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.eclipse.lemminx.commons.TextDocumentVersionChecker;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * A text in our own launcher. A book's DOM takes many times as long to build as a keystroke may, so
 * LemMinX gets only as much of it as it needs. Of any other file it always gets all.
 */
final class OpenText extends IndexedText {
  private final Host host;
  private final Object changing = new Object();

  OpenText(TextDocumentItem item, Host host) {
    super(item, new GuardedParser(host), host.session().trees().follower(item.getUri()));
    this.host = host;
  }

  void change(List<TextDocumentContentChangeEvent> changes, int version) {
    synchronized (changing) {
      // Work stops when the version changes: once for the old text, once for a half-made one.
      setVersion(-1);
      update(changes);
      setVersion(version);
    }
  }

  /** For work that reads only the text, or that is all ours: a book's DOM is empty. */
  @Override
  public DOMDocument getModel() {
    CancelChecker untilChanged = untilChanged();
    return isBook(host.session().open(this, untilChanged))
        ? new GuardedParser(host).empty(this, untilChanged)
        : whole();
  }

  /** For work at a cursor. */
  DOMDocument around(Position cursor) {
    CancelChecker untilChanged = untilChanged();
    OpenDocument document = host.session().open(this, untilChanged);
    return isBook(document)
        ? new GuardedParser(host).parse(new CursorExcerpt(this, document, cursor), untilChanged)
        : whole();
  }

  DOMDocument whole() {
    DOMDocument parsed = getExistingModel();
    if (parsed != null && parsed.getCancelChecker().isCanceled()) {
      // LemMinX keeps a tree whose parsing ended just as the text changed; this drops it.
      synchronized (changing) {
        setVersion(getVersion());
      }
    }
    return super.getModel();
  }

  private boolean isBook(OpenDocument document) {
    Analysis analysis = document.analysis();
    return analysis.document().mainMets() != null
        && !analysis.settings().useSchemaLocation()
        && !host.searchesDocuments();
  }

  private CancelChecker untilChanged() {
    synchronized (changing) {
      return new TextDocumentVersionChecker(this, getVersion());
    }
  }
}
