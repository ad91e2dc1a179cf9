package org.dmftools.lsp.host;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.XMLTextDocumentService;
import org.eclipse.lemminx.commons.ModelTextDocument;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;

/** The documents that the editor has open, as LemMinX keeps them. */
public final class HostTexts {
  private final XMLTextDocumentService service;
  private final Validations validations;

  HostTexts(XMLLanguageServer server, HostFaults faults) {
    if (!(server.getTextDocumentService() instanceof XMLTextDocumentService texts)) {
      throw new HostMismatchException("XMLTextDocumentService");
    }
    service = texts;
    validations = new Validations(server, texts, faults);
    // A method that is gone is to fail here, and not in every request.
    var unusedUris = uris();
    var unusedOpen = isOpen("");
    var unusedDom = dom("");
  }

  public boolean isOpen(String uri) {
    return service.documentIsOpen(uri);
  }

  /** Whether the editor holds this version of a document. */
  public boolean isAt(String uri, int version) {
    TextDocument text = service.getDocument(uri);
    return text != null && text.getVersion() == version;
  }

  public Optional<DOMDocument> dom(String uri) {
    return Optional.ofNullable(service.getDocument(uri)).map(ModelTextDocument::getModel);
  }

  public List<String> uris() {
    while (true) {
      try {
        // A slot is null if the map has shrunk meanwhile.
        return new ArrayList<>(service.allDocuments())
            .stream().filter(Objects::nonNull).map(TextDocument::getUri).toList();
      } catch (ConcurrentModificationException | ArrayIndexOutOfBoundsException e) {
        // LemMinX hands out a live view of its map, which another thread has just changed.
        Thread.onSpinWait();
      }
    }
  }

  public void validateSoon(String uri) {
    validations.schedule(uri);
  }

  /** Lets go of what is kept for a closed document. */
  public void forget(String uri) {
    validations.forget(uri);
  }
}
