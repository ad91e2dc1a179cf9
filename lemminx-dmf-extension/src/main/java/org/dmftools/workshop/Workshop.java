package org.dmftools.workshop;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.WorkshopText;
import org.jspecify.annotations.Nullable;

/** The details of a digitisation workshop, as its people have given them. */
public record Workshop(Map<WorkshopField, String> values) {
  /** Its key in the settings. */
  public static final String KEY = "workshop";

  public static final Workshop UNKNOWN = new Workshop(Map.of());

  /**
   * These details with others on top. An empty value takes one away.
   *
   * @throws RefusalException when a key or a value is not allowed
   */
  public Workshop with(JsonObject given) {
    Workshop changed = this;
    for (String key : given.keySet()) {
      WorkshopField field =
          Stream.of(WorkshopField.values())
              .filter(known -> known.key().equals(key))
              .findFirst()
              .orElseThrow(
                  () ->
                      new RefusalException(
                          ConfigText.faultKey(KEY + "." + key, WorkshopField.keys())));
      if (!(given.get(key) instanceof JsonPrimitive value) || value.isBoolean()) {
        throw new RefusalException(WorkshopText.faultType(field.label(), key));
      }
      changed = changed.with(field, value.getAsString());
    }
    return changed;
  }

  /** As above, for one value; null changes nothing. */
  public Workshop with(WorkshopField field, @Nullable String value) {
    if (value == null) {
      return this;
    }
    Map<WorkshopField, String> changed = new HashMap<>(values);
    if (value.isBlank()) {
      changed.remove(field);
    } else {
      field
          .fault(value.strip())
          .ifPresent(
              fault -> {
                throw new RefusalException(fault);
              });
      changed.put(field, value.strip());
    }
    return new Workshop(Map.copyOf(changed));
  }

  /** Empty while it is not given. */
  public String get(WorkshopField field) {
    return values.getOrDefault(field, "");
  }

  public boolean has(WorkshopField field) {
    return values.containsKey(field);
  }

  /** The required details that are not given. */
  public List<WorkshopField> lacking() {
    return Stream.of(WorkshopField.values())
        .filter(field -> field.isRequired() && !has(field))
        .toList();
  }
}
