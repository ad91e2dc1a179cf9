package org.dmftools.lsp;

import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.extensions.IDocumentLifecycleParticipant;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;

/** Lets go of what we know about a document when it is closed. */
record Lifecycle(Session session) implements IDocumentLifecycleParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerDocumentLifecycleParticipant(new Lifecycle(session));
  }

  @Override
  public void didOpen(DOMDocument document) {}

  @Override
  public void didChange(DOMDocument document) {}

  @Override
  public void didSave(DOMDocument document) {}

  @Override
  public void didClose(DOMDocument document) {
    session.closed(document.getDocumentURI());
  }
}
