package org.dmftools.lsp.host;

import com.google.common.collect.ImmutableList;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.dom.DOMNode;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISymbolsProviderParticipant.SymbolStrategy;
import org.eclipse.lemminx.services.extensions.codeaction.IBaseCodeActionRequest;
import org.eclipse.lemminx.services.extensions.codelens.ICodeLensRequest;
import org.jspecify.annotations.Nullable;

/** Passes calls on to a participant of LemMinX, but for those about a claimed document. */
record ShieldedParticipant(Object participant, Function<DOMDocument, ParsedText> reader)
    implements InvocationHandler {
  /** What {@link #documentIn} finds a document in. */
  private static final ImmutableList<Class<?>> DOCUMENT_BEARERS =
      ImmutableList.of(
          DOMNode.class,
          IPositionRequest.class,
          ICodeLensRequest.class,
          IBaseCodeActionRequest.class);

  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";

  /** Whether the calls of a kind of participant say which document they are about. */
  static boolean namesDocument(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .flatMap(method -> Arrays.stream(method.getParameterTypes()))
        .anyMatch(
            parameter ->
                DOCUMENT_BEARERS.stream().anyMatch(bearer -> bearer.isAssignableFrom(parameter)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    DOMDocument dom = documentIn(arguments);
    if (dom != null
        && !method.getName().equals("didClose")
        && hides(dom, method.getName().equals("doDiagnostics"))) {
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, arguments);
      }
      return method.getReturnType() == SymbolStrategy.class ? SymbolStrategy.UNADAPTABLE : null;
    }
    try {
      return method.invoke(participant, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private boolean hides(DOMDocument dom, boolean fromValidation) {
    ParsedText parsed = reader.apply(dom);
    if (!parsed.isClaimed()) {
      return false;
    }
    XmlTree tree = parsed.tree();
    boolean handedBack =
        parsed.followsSchemaHints()
            && tree.doctype() == null
            && dom.hasGrammar()
            && !(fromValidation && (tree.syntaxFault().isPresent() || includes(tree.root())));
    return !handedBack;
  }

  private static boolean includes(@Nullable XmlElement element) {
    return element == null
        || element.namespace().equals(XINCLUDE)
        || element.children().stream().anyMatch(ShieldedParticipant::includes);
  }

  private static @Nullable DOMDocument documentIn(Object @Nullable [] arguments) {
    for (Object argument : arguments == null ? new Object[0] : arguments) {
      if (argument instanceof DOMDocument dom) {
        return dom;
      } else if (argument instanceof DOMNode node) {
        return node.getOwnerDocument();
      } else if (argument instanceof IPositionRequest request) {
        return request.getXMLDocument();
      } else if (argument instanceof ICodeLensRequest request) {
        return request.getDocument();
      } else if (argument instanceof IBaseCodeActionRequest request) {
        return request.getDocument();
      }
    }
    return null;
  }
}
