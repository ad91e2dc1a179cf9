package org.dmftools.standard;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row as the table files state it, before inheritance between selectors is worked out.
 *
 * <p>Nulls and removed rows are kept, since they must also cancel what a selector inherits.
 */
final class RowSource {
  final JsonObject fields = new JsonObject();
  final Map<String, RowSource> children = new LinkedHashMap<>();
  boolean removed;

  void apply(JsonObject rows) {
    rows.asMap().forEach((path, patch) -> at(path).patch(patch));
  }

  /** This row with {@code overlay} laid over it; neither is changed. */
  RowSource overlaidWith(RowSource overlay) {
    RowSource result = new RowSource();
    result.removed = overlay.removed;
    merge(result.fields, fields);
    merge(result.fields, overlay.fields);
    if (!removed) {
      result.children.putAll(children);
    }
    overlay.children.forEach(
        (step, child) -> result.children.merge(step, child, RowSource::overlaidWith));
    return result;
  }

  /** A JSON Merge Patch that keeps its nulls. */
  static void merge(JsonObject target, JsonObject patch) {
    patch
        .asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof JsonObject inner
                  && target.get(key) instanceof JsonObject existing) {
                merge(existing, inner);
              } else {
                target.add(key, value.deepCopy());
              }
            });
  }

  /** Splits a path at the slashes that stand outside selectors. */
  static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    int start = 0;
    boolean inSelector = false;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      inSelector = c == '[' || (inSelector && c != ']');
      if (c == '/' && !inSelector) {
        steps.add(path.substring(start, i));
        start = i + 1;
      }
    }
    steps.add(path.substring(start));
    steps.remove(".");
    return steps;
  }

  private RowSource at(String path) {
    RowSource row = this;
    for (String step : steps(path)) {
      row = row.children.computeIfAbsent(step, unused -> new RowSource());
    }
    return row;
  }

  private void patch(JsonElement patch) {
    removed = patch.isJsonNull();
    if (removed) {
      fields.asMap().clear();
      children.clear();
    } else {
      merge(fields, patch.getAsJsonObject());
    }
  }
}
