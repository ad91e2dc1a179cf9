package org.dmftools.lsp;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DocumentKind;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.dom.DOMNode;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISymbolsProviderParticipant.SymbolStrategy;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.codeaction.IBaseCodeActionRequest;
import org.eclipse.lemminx.services.extensions.codelens.ICodeLensRequest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps DMF documents from those of LemMinX's own participants that read grammars, so that nothing
 * is loaded for them and nothing is reported twice. LemMinX has no switch for this, so each such
 * participant is put behind a proxy that stays silent on our documents.
 */
record Shield(Session session) {
  private static final Pattern READS_GRAMMARS =
      Pattern.compile(
          "org\\.eclipse\\.lemminx\\.extensions\\.(contentmodel|dtd|entities|relaxng|xinclude|xsd|xsi(?!.*Formatter))\\..*");
  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";

  /** Covers the participants registered so far, and those of extensions that start after ours. */
  void install(XMLExtensionsRegistry registry) {
    cover(registry);
    registry.setCommandService(
        new CommandRegistration(registry.getCommandService(), () -> cover(registry)));
  }

  /** Reads the fields, because the registry's getters would start every extension again. */
  @SuppressWarnings("unchecked")
  private void cover(XMLExtensionsRegistry registry) {
    for (Field field : XMLExtensionsRegistry.class.getDeclaredFields()) {
      if (field.getType() == List.class
          && field.getGenericType() instanceof ParameterizedType list
          && list.getActualTypeArguments()[0] instanceof Class<?> type
          && type.isInterface()) {
        try {
          field.setAccessible(true);
          cover((List<Object>) field.get(registry), type);
        } catch (IllegalAccessException e) {
          throw new LinkageError("The participants of this LemMinX are out of reach", e);
        }
      }
    }
  }

  private void cover(List<Object> participants, Class<?> type) {
    for (ListIterator<Object> each = participants.listIterator(); each.hasNext(); ) {
      Object participant = each.next();
      if (READS_GRAMMARS.matcher(participant.getClass().getName()).matches()) {
        each.set(
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> call(participant, proxy, method, arguments)));
      }
    }
  }

  private @Nullable Object call(
      Object participant, Object proxy, Method method, Object @Nullable [] arguments)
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
    Analysis analysis = session.open(dom).analysis();
    if (analysis.document().kind() == DocumentKind.FOREIGN) {
      return false;
    }
    XmlTree tree = analysis.document().tree();
    boolean handedBack =
        analysis.settings().useSchemaLocation()
            && tree.doctype() == null
            && dom.hasGrammar()
            && !(fromValidation && (tree.syntaxFault().isPresent() || includes(tree.root())));
    return !handedBack;
  }

  private static boolean includes(@Nullable XmlElement element) {
    return element == null
        || element.namespace().equals(XINCLUDE)
        || element.children().stream().anyMatch(Shield::includes);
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
