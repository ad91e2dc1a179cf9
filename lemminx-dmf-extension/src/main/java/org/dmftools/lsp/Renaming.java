package org.dmftools.lsp;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.dmftools.assist.navigation.IdOccurrence;
import org.dmftools.assist.navigation.IdRename;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Renames IDs. LemMinX moved and changed the rename participant between 0.24 and 0.31, so this
 * stands in for whichever interface the host has.
 */
record Renaming(Session session) implements InvocationHandler {
  void register(XMLExtensionsRegistry registry) {
    ProxyParticipants.register(registry, "registerRenameParticipant", this);
  }

  /** The edits for a rename at an offset; empty when no ID stands there. */
  static Optional<List<Edit>> edits(OpenDocument document, int offset, String newName) {
    DmfDocument source = document.analysis().document();
    return IdOccurrence.at(source, offset).map(id -> IdRename.edits(source, id, newName));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    IPositionRequest request = (IPositionRequest) arguments[0];
    OpenDocument document = session.open(request.getXMLDocument());
    if (method.getName().equals("prepareRename")) {
      return IdOccurrence.at(document.analysis().document(), document.offset(request.getPosition()))
          .map(id -> Either.forRight(new PrepareRenameResult(document.range(id.span()), id.id())))
          .orElse(null);
    }
    Class<?>[] types = method.getParameterTypes();
    String newName = (String) types[0].getMethod("getNewText").invoke(request);
    try {
      List<Edit> edits =
          edits(document, document.offset(request.getPosition()), newName).orElse(List.of());
      if (!edits.isEmpty()) {
        deliver(document.documentEdit(edits), types[1], arguments[1]);
      }
    } catch (RefusalException e) {
      // LemMinX swallows a participant's exception, so a response error would never arrive.
      session.client().show(MessageType.Error, document.say(e.reason()));
    }
    return null;
  }

  @SuppressWarnings("unchecked") // 0.24 collects text edits in a list.
  private static void deliver(TextDocumentEdit edit, Class<?> type, Object response)
      throws ReflectiveOperationException {
    if (response instanceof List<?> list) {
      ((List<TextEdit>) list).addAll(edit.getEdits());
    } else {
      type.getMethod("addTextDocumentEdit", TextDocumentEdit.class).invoke(response, edit);
    }
  }
}
