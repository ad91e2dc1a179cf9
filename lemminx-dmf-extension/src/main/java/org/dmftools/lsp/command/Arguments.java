package org.dmftools.lsp.command;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.lsp.session.Uris;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;

/** The JSON object that a command takes. Each getter refuses a missing or mistyped value. */
public final class Arguments {
  private final String command;
  private final JsonObject values;

  private Arguments(String command, JsonObject values) {
    this.command = command;
    this.values = values;
  }

  static Arguments of(ExecuteCommandParams params) {
    List<Object> given = params.getArguments();
    JsonElement first =
        given == null || given.isEmpty() ? JsonNull.INSTANCE : new Gson().toJsonTree(given.get(0));
    if (first instanceof JsonObject object) {
      return new Arguments(params.getCommand(), object);
    }
    if (asString(first).isEmpty()) {
      throw new RefusalException(EditorText.argumentObject(params.getCommand()));
    }
    JsonObject object = new JsonObject();
    object.add("uri", first);
    return new Arguments(params.getCommand(), object);
  }

  /** Whether a value other than null is given. */
  public boolean has(String name) {
    return values.has(name) && !values.get(name).isJsonNull();
  }

  public String string(String name) {
    return read(name, EditorText.typeString(), Arguments::asString);
  }

  public String string(String name, String otherwise) {
    return has(name) ? string(name) : otherwise;
  }

  public int integer(String name) {
    return read(name, EditorText.typeInteger(), Arguments::asInteger);
  }

  public int integer(String name, int otherwise) {
    return has(name) ? integer(name) : otherwise;
  }

  public boolean flag(String name, boolean otherwise) {
    return has(name) ? read(name, EditorText.typeFlag(), Arguments::asFlag) : otherwise;
  }

  public List<Integer> integers(String name) {
    return read(name, EditorText.typeIntegers(), value -> asList(value, Arguments::asInteger));
  }

  public List<String> strings(String name) {
    return read(name, EditorText.typeStrings(), value -> asList(value, Arguments::asString));
  }

  public JsonObject object(String name) {
    return read(
        name,
        EditorText.typeObject(),
        value -> value instanceof JsonObject object ? Optional.of(object) : Optional.empty());
  }

  /** The local file or folder that a URI names. */
  public Path path(String name) {
    String uri = string(name);
    return Optional.ofNullable(Uris.toPath(uri))
        .orElseThrow(() -> new RefusalException(Uris.whyNoPath(uri)));
  }

  /** An LSP position. */
  public Position position(String name) {
    return read(name, EditorText.typePosition(), Arguments::asPosition);
  }

  private static Optional<Position> asPosition(JsonElement value) {
    if (!(value instanceof JsonObject object) || !object.has("line") || !object.has("character")) {
      return Optional.empty();
    }
    int line = asInteger(object.get("line")).orElse(-1);
    int character = asInteger(object.get("character")).orElse(-1);
    return Optional.of(new Position(line, character)).filter(unused -> line >= 0 && character >= 0);
  }

  private <T> T read(String name, Message expected, Function<JsonElement, Optional<T>> reader) {
    if (!has(name)) {
      throw new RefusalException(EditorText.argumentMissing(command, name));
    }
    JsonElement value = values.get(name);
    return reader
        .apply(value)
        .orElseThrow(
            () -> new RefusalException(EditorText.argumentWrong(command, name, expected, value)));
  }

  private static Optional<String> asString(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isString()
        ? Optional.of(primitive.getAsString())
        : Optional.empty();
  }

  private static Optional<Boolean> asFlag(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isBoolean()
        ? Optional.of(primitive.getAsBoolean())
        : Optional.empty();
  }

  private static Optional<Integer> asInteger(JsonElement value) {
    if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
      double number = primitive.getAsDouble();
      if (number == (int) number) {
        return Optional.of((int) number);
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<List<T>> asList(
      JsonElement value, Function<JsonElement, Optional<T>> reader) {
    if (!(value instanceof JsonArray array)) {
      return Optional.empty();
    }
    List<T> items = array.asList().stream().flatMap(item -> reader.apply(item).stream()).toList();
    return items.size() == array.size() ? Optional.of(items) : Optional.empty();
  }
}
