package org.dmftools.lsp.host;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What the editor has announced that it can do. */
public final class ClientAbilities {
  private final JsonElement capabilities;

  public ClientAbilities(@Nullable ClientCapabilities capabilities) {
    this.capabilities = new MessageJsonHandler(Map.of()).getGson().toJsonTree(capabilities);
  }

  /** An edit in the best form that the editor takes, which is tied to the document's version. */
  public WorkspaceEdit workspaceEdit(TextDocumentEdit edit) {
    return supports("workspace", "workspaceEdit", "documentChanges")
        ? new WorkspaceEdit(List.of(Either.forLeft(edit)))
        : new WorkspaceEdit(Map.of(edit.getTextDocument().getUri(), edit.getEdits()));
  }

  /** Whether the editor announced a capability, such as {@code "workspace", "applyEdit"}. */
  public boolean supports(String... path) {
    JsonElement value = capability(path);
    return value instanceof JsonPrimitive flag ? flag.getAsBoolean() : value != null;
  }

  public boolean takesCodeActionLiterals() {
    return supports("textDocument", "codeAction", "codeActionLiteralSupport");
  }

  public boolean resolvesEdits() {
    return capability("textDocument", "codeAction", "resolveSupport", "properties")
            instanceof JsonArray properties
        && properties.contains(new JsonPrimitive("edit"));
  }

  /** Whether the editor can insert a completion without indenting it anew. */
  public boolean insertsAsIs() {
    return capability(
                "textDocument", "completion", "completionItem", "insertTextModeSupport", "valueSet")
            instanceof JsonArray modes
        && modes.contains(new JsonPrimitive(InsertTextMode.AsIs.getValue()));
  }

  private @Nullable JsonElement capability(String... path) {
    JsonElement value = capabilities;
    for (String key : path) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value;
  }
}
