package org.dmftools.lsp.host;

import java.lang.reflect.Method;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISharedSettingsRequest;
import org.eclipse.lsp4j.Hover;

/**
 * Serves hovers through a proxy, as the interface's package and parameters differ between 0.24 and
 * 0.31.
 */
final class HoverBridge {
  private HoverBridge() {}

  static void register(Object registry, HoverSource source) {
    ParticipantSlot slot = ParticipantSlot.of(registry, "registerHoverParticipant");
    for (Method method : slot.methods()) {
      ParticipantSlot.require(
          method, Hover.class, IPositionRequest.class, ISharedSettingsRequest.class);
    }
    slot.fill(
        (method, arguments) ->
            source
                .hover((IPositionRequest) arguments[0], (ISharedSettingsRequest) arguments[0])
                .orElse(null));
  }
}
