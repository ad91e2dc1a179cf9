package org.dmftools.lsp;

import java.util.Optional;
import org.dmftools.assist.hover.Explanation;
import org.dmftools.lsp.host.HoverSource;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISharedSettingsRequest;
import org.eclipse.lsp4j.Hover;

/** Explains what stands under the pointer. */
record Hovers(Session session) implements HoverSource {
  @Override
  public Optional<Hover> hover(IPositionRequest request, ISharedSettingsRequest client) {
    OpenDocument document = session.open(request.getXMLDocument());
    return Explanation.at(document.analysis(), document.offset(request.getPosition()))
        .map(found -> new Hover(Markup.of(found.card(), client), document.range(found.span())));
  }
}
