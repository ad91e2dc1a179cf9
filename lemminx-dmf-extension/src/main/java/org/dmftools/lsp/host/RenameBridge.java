package org.dmftools.lsp.host;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Serves renaming through a proxy, as LemMinX moved and changed the interface between 0.24 and
 * 0.31.
 *
 * @param addEdit of the response; null in 0.24, which collects text edits in a list
 */
record RenameBridge(
    RenameSource source, Consumer<String> showError, Method newText, @Nullable Method addEdit)
    implements ParticipantSlot.Answers {
  private static final String PREPARE = "prepareRename";
  private static final String RENAME = "doRename";

  static void register(Object registry, RenameSource source, Consumer<String> showError) {
    ParticipantSlot slot = ParticipantSlot.of(registry, "registerRenameParticipant");
    Method rename = slot.method(RENAME);
    ParticipantSlot.require(slot.method(PREPARE), Either.class, IPositionRequest.class);
    ParticipantSlot.require(rename, void.class, IPositionRequest.class);
    Class<?>[] types = rename.getParameterTypes();
    if (types.length < 2 || slot.methods().size() > 2) {
      throw new HostMismatchException(
          "IRenameParticipant {doRename(request, response), prepareRename(request)}");
    }
    Method addEdit =
        types[1] == List.class
            ? null
            : methodOf(types[1], "addTextDocumentEdit", TextDocumentEdit.class);
    slot.fill(new RenameBridge(source, showError, methodOf(types[0], "getNewText"), addEdit));
  }

  private static Method methodOf(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new HostMismatchException(type.getSimpleName() + "." + name, e);
    }
  }

  @Override
  public @Nullable Object answer(Method method, Object[] arguments)
      throws ReflectiveOperationException {
    IPositionRequest request = (IPositionRequest) arguments[0];
    if (method.getName().equals(PREPARE)) {
      return source
          .prepare(request.getXMLDocument(), request.getPosition())
          .map(Either::forRight)
          .orElse(null);
    }
    try {
      Optional<TextDocumentEdit> edit =
          source.rename(
              request.getXMLDocument(), request.getPosition(), (String) newText.invoke(request));
      if (edit.isPresent() && !edit.get().getEdits().isEmpty()) {
        deliver(edit.get(), arguments[1]);
      }
    } catch (ResponseErrorException e) {
      // LemMinX swallows a participant's exception, so a response error would never arrive.
      showError.accept(e.getResponseError().getMessage());
    }
    return null;
  }

  @SuppressWarnings("unchecked")
  private void deliver(TextDocumentEdit edit, Object response) throws ReflectiveOperationException {
    if (addEdit == null) {
      ((List<TextEdit>) response).addAll(edit.getEdits());
    } else {
      addEdit.invoke(response, edit);
    }
  }
}
