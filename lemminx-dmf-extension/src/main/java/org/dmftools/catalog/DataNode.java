package org.dmftools.catalog;

import java.util.regex.PatternSyntaxException;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a file of rule data. It knows where it stands, and refuses to be read as anything but
 * what it is, with a {@link RuleDataException}.
 */
public final class DataNode {
  private final String file;
  private final @Nullable DataNode parent;
  private final String key;
  private final JsonElement json;

  DataNode(String file, @Nullable DataNode parent, String key, JsonElement json) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.json = json;
  }

  /** Its key in the object around it, or its index in a list. */
  public String key() {
    return key;
  }

  public boolean isNull() {
    return json.isJsonNull();
  }

  public boolean isObject() {
    return json.isJsonObject();
  }

  /** Refuses an object with any other key. */
  @CanIgnoreReturnValue
  public DataNode only(String... keys) {
    List<String> known = Arrays.asList(keys);
    for (String written : object().keySet()) {
      if (!known.contains(written)) {
        throw fault("unknown key \"" + written + "\"; the keys are " + String.join(", ", known));
      }
    }
    return this;
  }

  public DataNode get(String name) {
    return find(name).orElseThrow(() -> fault("\"" + name + "\" is missing"));
  }

  /** Empty for a key that is absent or null. */
  public Optional<DataNode> find(String name) {
    JsonElement value = object().get(name);
    return value == null || value.isJsonNull()
        ? Optional.empty()
        : Optional.of(new DataNode(file, this, name, value));
  }

  /** The values of an object, nulls included, in the file's order. */
  public List<DataNode> members() {
    List<DataNode> members = new ArrayList<>();
    for (Map.Entry<String, JsonElement> entry : object().entrySet()) {
      members.add(new DataNode(file, this, entry.getKey(), entry.getValue()));
    }
    return members;
  }

  /** The values of the object under a key; none if it is absent. */
  public List<DataNode> members(String name) {
    return find(name).map(DataNode::members).orElse(List.of());
  }

  public List<DataNode> items() {
    if (!(json instanceof JsonArray array)) {
      throw expected("a list");
    }
    List<DataNode> items = new ArrayList<>();
    for (JsonElement item : array) {
      items.add(new DataNode(file, this, Integer.toString(items.size()), item));
    }
    return items;
  }

  /** The items of the list under a key; none if it is absent. */
  public List<DataNode> items(String name) {
    return find(name).map(DataNode::items).orElse(List.of());
  }

  public String text() {
    if (json instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw expected("a text");
  }

  public String text(String name, String fallback) {
    return find(name).map(DataNode::text).orElse(fallback);
  }

  public @Nullable String optionalText(String name) {
    return find(name).map(DataNode::text).orElse(null);
  }

  public List<String> texts(String name) {
    return items(name).stream().map(DataNode::text).toList();
  }

  public boolean flag() {
    if (json instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw expected("true or false");
  }

  public boolean flag(String name, boolean fallback) {
    return find(name).map(DataNode::flag).orElse(fallback);
  }

  /** A text that is one of those known. */
  @CanIgnoreReturnValue
  public String oneOf(Collection<String> known) {
    if (!known.contains(text())) {
      throw expected("one of " + String.join(", ", known));
    }
    return text();
  }

  /** The constant whose name the text is, in lower case with hyphens. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    List<String> names = new ArrayList<>();
    E[] constants = type.getEnumConstants();
    for (E constant : constants) {
      names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return constants[names.indexOf(oneOf(names))];
  }

  public Pattern pattern() {
    try {
      return Pattern.compile(text());
    } catch (PatternSyntaxException e) {
      throw fault("no regular expression: " + e.getDescription());
    }
  }

  public RuleDataException fault(String fault) {
    return new RuleDataException(file, place(), fault);
  }

  private RuleDataException expected(String what) {
    String found =
        json.isJsonObject() ? "an object" : json.isJsonArray() ? "a list" : json.toString();
    return fault("expected " + what + ", found " + found);
  }

  private JsonObject object() {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw expected("an object");
  }

  private String place() {
    String above = parent == null ? "" : parent.place();
    return above.isEmpty() ? key : above + " > " + key;
  }
}
