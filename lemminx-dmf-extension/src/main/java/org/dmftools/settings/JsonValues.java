package org.dmftools.settings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads settings that have been validated, where an absent or null key means the default. */
final class JsonValues {
  private JsonValues() {}

  static @Nullable String string(JsonObject object, String key) {
    JsonElement value = object.get(key);
    return value == null || value.isJsonNull() ? null : value.getAsString();
  }

  static String string(JsonObject object, String key, String fallback) {
    String value = string(object, key);
    return value == null ? fallback : value;
  }

  static boolean flag(JsonObject object, String key, boolean fallback) {
    JsonElement value = object.get(key);
    return (value == null || value.isJsonNull()) ? fallback : value.getAsBoolean();
  }

  /** The object under {@code key}, or an empty one. */
  static JsonObject object(JsonObject object, String key) {
    return object.get(key) instanceof JsonObject child ? child : new JsonObject();
  }

  static List<String> strings(JsonObject object, String key) {
    return object.get(key) instanceof JsonArray array
        ? array.asList().stream().map(JsonElement::getAsString).toList()
        : List.of();
  }
}
