package org.dmftools.catalog;

import java.math.BigDecimal;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;

/** Parses JSON, and refuses what Gson would let pass: a repeated key, comments, trailing text. */
final class StrictJson {
  private final String file;
  private final JsonReader reader;
  private final Deque<String> place = new ArrayDeque<>();

  private StrictJson(String file, String text) {
    this.file = file;
    reader = new JsonReader(new StringReader(text));
  }

  static DataNode parse(String file, String text) {
    return new DataNode(file, null, "", new StrictJson(file, text).document());
  }

  private JsonElement document() {
    try {
      JsonElement root = value();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw fault("text after the end");
      }
      return root;
    } catch (IOException e) {
      // Gson's own message advises a lenient mode; its reader says where it stands.
      throw fault("no JSON" + reader.toString().replaceAll("^\\w+| path .*", ""));
    }
  }

  private JsonElement value() throws IOException {
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object();
      case BEGIN_ARRAY -> array();
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      case NUMBER -> new JsonPrimitive(new BigDecimal(reader.nextString()));
      case NULL -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
      default -> new JsonPrimitive(reader.nextString());
    };
  }

  private JsonObject object() throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (object.has(key)) {
        throw fault("the key \"" + key + "\" is there twice");
      }
      place.addLast(key);
      object.add(key, value());
      place.removeLast();
    }
    reader.endObject();
    return object;
  }

  private JsonArray array() throws IOException {
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      place.addLast(Integer.toString(array.size()));
      array.add(value());
      place.removeLast();
    }
    reader.endArray();
    return array;
  }

  private RuleDataException fault(String fault) {
    return new RuleDataException(file, String.join(" > ", place), fault);
  }
}
