package org.dmftools.catalog;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.DataNode.Place;

/** Parses JSON, and refuses what Gson would let pass: a repeated key, comments, trailing text. */
final class StrictJson {
  private StrictJson() {}

  static DataNode parse(String file, String text) {
    Place top = new Place(file, null, "");
    JsonReader reader = new JsonReader(new StringReader(text));
    try {
      DataNode root = value(reader, top);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw top.fault("text after the end");
      }
      return root;
    } catch (IOException e) {
      // Gson's own message advises a lenient mode; its reader says where it stands.
      throw top.fault("malformed JSON" + reader.toString().replaceAll("^\\w+| path .*", ""));
    }
  }

  private static DataNode value(JsonReader reader, Place place) throws IOException {
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(reader, place);
      case BEGIN_ARRAY -> list(reader, place);
      case BOOLEAN -> DataNode.ofScalar(place, reader.nextBoolean());
      case NUMBER -> DataNode.ofScalar(place, new BigDecimal(reader.nextString()));
      case NULL -> {
        reader.nextNull();
        yield DataNode.ofScalar(place, null);
      }
      default -> DataNode.ofScalar(place, reader.nextString());
    };
  }

  private static DataNode object(JsonReader reader, Place place) throws IOException {
    Map<String, DataNode> members = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (members.put(key, value(reader, place.child(key))) != null) {
        throw place.fault("the key \"" + key + "\" is there twice");
      }
    }
    reader.endObject();
    return DataNode.ofObject(place, members);
  }

  private static DataNode list(JsonReader reader, Place place) throws IOException {
    List<DataNode> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(value(reader, place.child(Integer.toString(items.size()))));
    }
    reader.endArray();
    return DataNode.ofList(place, items);
  }
}
