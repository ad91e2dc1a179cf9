package org.dmftools.lsp.host;

import com.google.common.collect.ImmutableList;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.diagnostics.IDiagnosticsParticipant;

/**
 * Keeps claimed documents from those of LemMinX's own participants that read grammars, so that
 * nothing is loaded for them and nothing is reported twice. LemMinX has no switch for this, so each
 * such participant is put behind a proxy that stays silent on those documents.
 */
final class Shield {
  private static final String EXTENSIONS = "org.eclipse.lemminx.extensions.";

  /** The packages of LemMinX's extensions that read grammars. */
  private static final ImmutableList<String> READERS =
      ImmutableList.of("contentmodel", "dtd", "entities", "relaxng", "xinclude", "xsd", "xsi");

  private final XMLExtensionsRegistry registry;
  private final Function<DOMDocument, ParsedText> reader;

  private final Set<Class<?>> covered = new LinkedHashSet<>();

  Shield(XMLExtensionsRegistry registry, Function<DOMDocument, ParsedText> reader) {
    this.registry = registry;
    this.reader = reader;
  }

  /**
   * Covers the participants registered so far. Reads the fields, because the registry's getters
   * would start every extension again.
   */
  @SuppressWarnings("unchecked")
  void cover() {
    for (Field field : XMLExtensionsRegistry.class.getDeclaredFields()) {
      if (field.getType() == List.class
          && field.getGenericType() instanceof ParameterizedType list
          && list.getActualTypeArguments()[0] instanceof Class<?> type
          && type.isInterface()) {
        try {
          field.setAccessible(true);
          cover((List<Object>) field.get(registry), type);
        } catch (IllegalAccessException
            | InaccessibleObjectException
            | SecurityException
            | UnsupportedOperationException
            | IllegalArgumentException e) {
          throw new HostMismatchException("XMLExtensionsRegistry." + field.getName(), e);
        }
      }
    }
  }

  /** Once all extensions have started: covers the rest, and makes sure that none was missed. */
  void complete() {
    cover();
    for (Method getter : XMLExtensionsRegistry.class.getMethods()) {
      if (getter.getName().matches("get\\w+Participants") && getter.getParameterCount() == 0) {
        verify(getter);
      }
    }
    Set<String> loaded =
        registry.getExtensions().stream()
            .flatMap(extension -> readerOf(extension).stream())
            .collect(Collectors.toSet());
    List<String> unmet = new ArrayList<>();
    // An extension that is not where we know it may still be there under another name.
    READERS.stream()
        .filter(name -> !loaded.contains(name))
        .forEach(name -> unmet.add("extensions." + name));
    covered.stream()
        .filter(type -> !ShieldedParticipant.namesDocument(type))
        .forEach(type -> unmet.add(type.getSimpleName() + "(DOMDocument)"));
    if (!covered.contains(IDiagnosticsParticipant.class)) {
      unmet.add("ContentModelDiagnosticsParticipant");
    }
    if (!unmet.isEmpty()) {
      throw new HostMismatchException(String.join(", ", unmet));
    }
  }

  /** Asks for the participants as LemMinX does: it may keep them where we did not look. */
  private void verify(Method getter) {
    String expected = "XMLExtensionsRegistry." + getter.getName();
    try {
      if (!(getter.invoke(registry) instanceof Collection<?> participants)
          || participants.stream().anyMatch(participant -> readerOf(participant).isPresent())) {
        throw new HostMismatchException(expected);
      }

    } catch (ReflectiveOperationException e) {
      throw new HostMismatchException(expected, e);
    }
  }

  private void cover(List<Object> participants, Class<?> type) {
    for (ListIterator<Object> each = participants.listIterator(); each.hasNext(); ) {
      Object participant = each.next();
      if (readerOf(participant).isPresent()) {
        each.set(
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                new ShieldedParticipant(participant, reader)));
        covered.add(type);
      }
    }
  }

  /** Which of the {@link #READERS} something belongs to. The formatter of xsi only lays out. */
  private static Optional<String> readerOf(Object part) {
    String name = part.getClass().getName();
    return READERS.stream()
        .filter(extension -> name.startsWith(EXTENSIONS + extension + "."))
        .filter(extension -> !(extension.equals("xsi") && name.contains("Formatter")))
        .findFirst();
  }
}
