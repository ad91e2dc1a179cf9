package org.dmftools.lsp.host;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** Reads settings as LSP4J hands them over, where anything may be absent or of another type. */
public final class SettingsJson {
  private SettingsJson() {}

  public static @Nullable JsonElement member(@Nullable Object json, String key) {
    return json instanceof JsonObject object ? object.get(key) : null;
  }
}
