package org.dmftools.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.ConfigInvalidText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads {@code xml.dmf} as editors send it: with nulls, and with keys meant for the client. */
record EditorSettings(Settings settings, @Nullable Message fault) {
  static final EditorSettings DEFAULTS = new EditorSettings(Settings.DEFAULTS, null);

  private static final Set<String> CLIENT_KEYS = Set.of("java", "server", "trace");

  /** Empty when the {@code xml} section has no {@code dmf}. A faulty key spoils only itself. */
  static Optional<EditorSettings> in(@Nullable Object xmlSection) {
    if (!(member(xmlSection, "dmf") instanceof JsonObject section)) {
      return Optional.empty();
    }
    EditorSettings read = DEFAULTS;
    for (Map.Entry<String, JsonElement> entry : section.entrySet()) {
      if (!CLIENT_KEYS.contains(entry.getKey())) {
        read = read.with(entry.getKey(), withoutNulls(entry.getValue()));
      }
    }
    return Optional.of(read);
  }

  static @Nullable JsonElement member(@Nullable Object json, String key) {
    return json instanceof JsonObject object ? object.get(key) : null;
  }

  private EditorSettings with(String key, JsonElement value) {
    // Lua and Emacs Lisp write an empty object as an empty list.
    if (value.isJsonNull() || (value instanceof JsonArray list && list.isEmpty())) {
      return this;
    }
    JsonObject layer = new JsonObject();
    layer.add(key, value);
    try {
      return new EditorSettings(settings.with(layer), fault);
    } catch (RefusalException e) {
      return new EditorSettings(
          settings,
          fault != null ? fault : ConfigInvalidText.file("xml.dmf", e.reason()).message());
    }
  }

  private static JsonElement withoutNulls(JsonElement value) {
    JsonElement copy = value.deepCopy();
    if (copy instanceof JsonObject object) {
      object.asMap().values().removeIf(JsonElement::isJsonNull);
    }
    return copy;
  }
}
