package org.dmftools.lsp.host;

import java.util.Optional;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISharedSettingsRequest;
import org.eclipse.lsp4j.Hover;

/** Answers a request for a hover, whatever kind of node it is on. */
public interface HoverSource {
  Optional<Hover> hover(IPositionRequest request, ISharedSettingsRequest client);
}
