package org.dmftools.catalog;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A value in a file of rule data. It knows where it stands, and refuses to be read as anything but
 * what it is, with a {@link RuleDataException}.
 */
public final class DataNode {
  /** Where a value stands: its file, and the keys that lead to it. */
  record Place(String file, @Nullable Place parent, String key) {
    Place child(String name) {
      return new Place(file, this, name);
    }

    RuleDataException fault(String fault) {
      return new RuleDataException(file, path(), fault);
    }

    private String path() {
      String above = parent == null ? "" : parent.path();
      return above.isEmpty() ? key : above + " > " + key;
    }
  }

  private final Place place;

  /** A text, a boolean or a number; null for anything else. */
  private final @Nullable Object scalar;

  private final @Nullable List<DataNode> items;
  private final @Nullable Map<String, DataNode> members;

  private DataNode(
      Place place,
      @Nullable Object scalar,
      @Nullable List<DataNode> items,
      @Nullable Map<String, DataNode> members) {
    this.place = place;
    this.scalar = scalar;
    this.items = items;
    this.members = members;
  }

  static DataNode ofScalar(Place place, @Nullable Object value) {
    return new DataNode(place, value, null, null);
  }

  static DataNode ofList(Place place, List<DataNode> items) {
    return new DataNode(place, null, List.copyOf(items), null);
  }

  static DataNode ofObject(Place place, Map<String, DataNode> members) {
    return new DataNode(place, null, null, members);
  }

  /**
   * This value under a JSON Merge Patch (RFC 7386) that keeps its nulls. Every part of the result
   * still knows the file that it came from.
   */
  public DataNode patchedWith(DataNode patch) {
    if (members == null || patch.members == null) {
      return patch;
    }
    Map<String, DataNode> merged = new LinkedHashMap<>(members);
    patch.members.forEach((key, value) -> merged.merge(key, value, DataNode::patchedWith));
    return ofObject(place, merged);
  }

  /** This object without some of its keys. */
  public DataNode without(Collection<String> keys) {
    Map<String, DataNode> kept = new LinkedHashMap<>(object());
    kept.keySet().removeAll(keys);
    return ofObject(place, kept);
  }

  /** Its key in the object around it, or its index in a list. */
  public String key() {
    return place.key();
  }

  public boolean isNull() {
    return scalar == null && items == null && members == null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isObject() {
    return members != null;
  }

  /** Whether an object has a key, even with the value null. */
  public boolean has(String name) {
    return object().containsKey(name);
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
    return Optional.ofNullable(member(name));
  }

  private @Nullable DataNode member(String name) {
    DataNode value = object().get(name);
    return value == null || value.isNull() ? null : value;
  }

  /** The values of an object, nulls included, in the file's order. */
  public List<DataNode> members() {
    return List.copyOf(object().values());
  }

  /** The values of the object under a key; none if it is absent. */
  public List<DataNode> members(String name) {
    DataNode value = member(name);
    return value == null ? List.of() : value.members();
  }

  public List<DataNode> items() {
    if (items == null) {
      throw expected("a list");
    }
    return items;
  }

  /** The items of the list under a key; none if it is absent. */
  public List<DataNode> items(String name) {
    DataNode value = member(name);
    return value == null ? List.of() : value.items();
  }

  public String text() {
    if (scalar instanceof String text) {
      return text;
    }
    throw expected("a text");
  }

  public String text(String name, String fallback) {
    DataNode value = member(name);
    return value == null ? fallback : value.text();
  }

  public @Nullable String optionalText(String name) {
    DataNode value = member(name);
    return value == null ? null : value.text();
  }

  public List<String> texts(String name) {
    List<DataNode> listed = items(name);
    return listed.isEmpty() ? List.of() : listed.stream().map(DataNode::text).toList();
  }

  public double number() {
    if (scalar instanceof Number number) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  public boolean flag() {
    if (scalar instanceof Boolean flag) {
      return flag;
    }
    throw expected("true or false");
  }

  public boolean flag(String name, boolean fallback) {
    DataNode value = member(name);
    return value == null ? fallback : value.flag();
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

  /** Refuses a value whose key is not one of those known. */
  @CanIgnoreReturnValue
  public String keyOneOf(Collection<String> known, String what) {
    if (!known.contains(key())) {
      throw fault("unknown " + what + "; known are: " + String.join(", ", known));
    }
    return key();
  }

  public Pattern pattern() {
    try {
      return Pattern.compile(text());
    } catch (PatternSyntaxException e) {
      throw fault("no regular expression: " + e.getDescription());
    }
  }

  public RuleDataException fault(String fault) {
    return place.fault(fault);
  }

  private RuleDataException expected(String what) {
    String found =
        members != null
            ? "an object"
            : items != null
                ? "a list"
                : scalar instanceof String text ? '"' + text + '"' : String.valueOf(scalar);
    return fault("expected " + what + ", found " + found);
  }

  private Map<String, DataNode> object() {
    if (members == null) {
      throw expected("an object");
    }
    return members;
  }
}
