package org.dmftools.lsp;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.dmftools.assist.hover.Explanation;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISharedSettingsRequest;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lsp4j.Hover;
import org.jspecify.annotations.Nullable;

/**
 * Serves hovers through a proxy, as the interface's package and parameters differ between LemMinX
 * versions.
 */
record HoverParticipant(Session session) implements InvocationHandler {
  void register(XMLExtensionsRegistry registry) {
    ProxyParticipants.register(registry, "registerHoverParticipant", this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> HoverParticipant.class.getName();
      default -> hover((IPositionRequest) arguments[0], (ISharedSettingsRequest) arguments[0]);
    };
  }

  private @Nullable Hover hover(IPositionRequest request, ISharedSettingsRequest client) {
    OpenDocument document = session.open(request.getXMLDocument());
    return Explanation.at(document.analysis(), document.offset(request.getPosition()))
        .map(found -> new Hover(Markup.of(found.card(), client), document.range(found.span())))
        .orElse(null);
  }
}
