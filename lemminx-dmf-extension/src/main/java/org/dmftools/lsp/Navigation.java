package org.dmftools.lsp;

import java.util.List;
import org.dmftools.assist.navigation.FileLinks;
import org.dmftools.assist.navigation.Jumps;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.dmftools.lsp.session.Uris;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.extensions.IDefinitionParticipant;
import org.eclipse.lemminx.services.extensions.IDefinitionRequest;
import org.eclipse.lemminx.services.extensions.IDocumentLinkParticipant;
import org.eclipse.lemminx.services.extensions.IReferenceParticipant;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** Definitions, references and links to files. */
record Navigation(Session session)
    implements IDefinitionParticipant, IReferenceParticipant, IDocumentLinkParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    Navigation participant = new Navigation(session);
    registry.registerDefinitionParticipant(participant);
    registry.registerReferenceParticipant(participant);
    registry.registerDocumentLinkParticipant(participant);
  }

  @Override
  public void findDefinition(
      IDefinitionRequest request, List<LocationLink> links, CancelChecker cancellation) {
    OpenDocument document = session.open(request.getXMLDocument());
    for (Jumps.Jump jump :
        Jumps.definitions(document.analysis().document(), document.offset(request.getPosition()))) {
      links.add(
          new LocationLink(
              document.uri(),
              document.range(jump.target().span()),
              document.range(jump.name()),
              document.range(jump.origin())));
    }
  }

  @Override
  public void findReference(
      DOMDocument dom,
      Position position,
      @Nullable ReferenceContext context,
      List<Location> locations,
      CancelChecker cancellation) {
    OpenDocument document = session.open(dom);
    boolean withDefinition = context != null && context.isIncludeDeclaration();
    Jumps.references(document.analysis().document(), document.offset(position), withDefinition)
        .forEach(span -> locations.add(new Location(document.uri(), document.range(span))));
  }

  @Override
  public void findDocumentLinks(DOMDocument dom, List<DocumentLink> links) {
    OpenDocument document = session.open(dom);
    FileLinks.in(document.analysis().document())
        .forEach(
            link -> links.add(new DocumentLink(document.range(link.span()), Uris.of(link.file()))));
  }
}
