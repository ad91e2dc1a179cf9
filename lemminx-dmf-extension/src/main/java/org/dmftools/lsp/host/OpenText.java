package org.dmftools.lsp.host;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.lemminx.commons.TextDocumentVersionChecker;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * A text in our own server. A long document's DOM takes many times as long to build as a keystroke
 * may, so LemMinX gets only as much of it as it needs. Of any other file it always gets all.
 */
final class OpenText extends IndexedText {
  private final OwnServer server;
  private final Object changing = new Object();

  OpenText(TextDocumentItem item, OwnServer server) {
    super(item, new GuardedParser(server), server.guest().follower(item.getUri()));
    this.server = server;
  }

  void change(List<TextDocumentContentChangeEvent> changes, int version) {
    synchronized (changing) {
      // Work stops when the version changes: once for the old text, once for a half-made one.
      setVersion(-1);
      update(changes);
      setVersion(version);
    }
  }

  /** For work that reads only the text, or that is all ours: a long document's DOM is empty. */
  @Override
  public DOMDocument getModel() {
    CancelChecker untilChanged = untilChanged();
    return isAbridged(server.guest().read(this, untilChanged))
        ? new GuardedParser(server).empty(this, untilChanged)
        : whole();
  }

  /**
   * For work at a cursor in the present version. If a keystroke comes first, the work is cancelled:
   * a range from the later text would make the editor overwrite what follows the cursor.
   */
  Supplier<DOMDocument> around(Position cursor) {
    CancelChecker untilChanged = untilChanged();
    return () -> {
      DOMDocument dom = around(cursor, untilChanged);
      untilChanged.checkCanceled();
      return dom;
    };
  }

  private DOMDocument around(Position cursor, CancelChecker untilChanged) {
    ParsedText parsed = server.guest().read(this, untilChanged);
    return isAbridged(parsed)
        ? new GuardedParser(server).parse(new CursorExcerpt(this, parsed, cursor), untilChanged)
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

  private boolean isAbridged(ParsedText parsed) {
    return parsed.mayBeLong() && !parsed.followsSchemaHints() && !server.searchesDocuments();
  }

  private CancelChecker untilChanged() {
    synchronized (changing) {
      return new TextDocumentVersionChecker(this, getVersion());
    }
  }
}
