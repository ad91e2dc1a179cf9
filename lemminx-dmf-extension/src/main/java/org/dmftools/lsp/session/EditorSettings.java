package org.dmftools.lsp.session;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.lsp.host.SettingsJson;
import org.dmftools.settings.Settings;
import org.dmftools.settings.VersionKeys;
import org.jspecify.annotations.Nullable;

/** Reads {@code xml.dmf} as editors send it: with nulls, and with keys meant for the client. */
public record EditorSettings(Settings settings, @Nullable Message fault) {
  static final EditorSettings DEFAULTS = new EditorSettings(Settings.DEFAULTS, null);

  private static final Set<String> CLIENT_KEYS = Set.of("java", "server", "trace", "autoCloseTags");

  /** Those of the {@code initializationOptions}. */
  public static EditorSettings initial(@Nullable Object options) {
    return in(SettingsJson.member(SettingsJson.member(options, "settings"), "xml"))
        .orElse(DEFAULTS);
  }

  /** Empty when the {@code xml} section has no {@code dmf}. A faulty key spoils only itself. */
  static Optional<EditorSettings> in(@Nullable Object xmlSection) {
    if (!(SettingsJson.member(xmlSection, "dmf") instanceof JsonObject section)) {
      return Optional.empty();
    }
    EditorSettings read = DEFAULTS;
    for (Map.Entry<String, JsonElement> entry : section.entrySet()) {
      if (!CLIENT_KEYS.contains(entry.getKey()) && !entry.getKey().equals(VersionKeys.BY_FAMILY)) {
        read = read.with(entry.getKey(), withoutNulls(entry.getValue()));
      }
    }
    // Last, since an editor sends the default of "version" beside it.
    JsonElement byFamily = section.get(VersionKeys.BY_FAMILY);
    return Optional.of(
        byFamily == null ? read : read.with(VersionKeys.BY_FAMILY, withoutNulls(byFamily)));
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
          settings, fault != null ? fault : ConfigText.faultFile("xml.dmf", e.reason()));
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
