package org.dmftools.standard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/**
 * A row as the table files state it, before inheritance between selectors is worked out.
 *
 * <p>Nulls and removed rows are kept, since they must also cancel what a selector inherits.
 */
final class RowSource {
  private static final List<String> NOT_INHERITED = List.of("use", "situational", "repeat");

  /** The first node that names this row or one below it, at which a fault is reported. */
  private final DataNode origin;

  private final Map<String, RowSource> children = new LinkedHashMap<>();
  private @Nullable DataNode fields;
  private boolean removed;

  RowSource(DataNode origin) {
    this.origin = origin;
  }

  void apply(List<DataNode> rows) {
    for (DataNode patch : rows) {
      RowSource row = this;
      for (String step : RowPaths.steps(patch.key())) {
        row = row.children.computeIfAbsent(step, unused -> new RowSource(patch));
      }
      row.patch(patch);
    }
  }

  private void patch(DataNode patch) {
    removed = patch.isNull();
    if (removed) {
      fields = null;
      children.clear();
    } else {
      fields = merged(fields, patch);
    }
  }

  /** Refuses a row that no file describes, which is what a misspelt path makes. */
  DataNode fields() {
    if (fields == null || fields.text("text", "").isBlank()) {
      throw origin.fault("the path makes a new row that has no \"text\"");
    }
    return fields;
  }

  /** The rows below by their steps, each selector with what it inherits from its plain row. */
  Map<String, RowSource> children() {
    Map<String, RowSource> resolved = new LinkedHashMap<>();
    children.forEach(
        (step, child) -> {
          RowSource plain = step.endsWith("]") ? children.get(RowPaths.plain(step)) : null;
          if (!child.removed) {
            resolved.put(step, plain == null ? child : child.inheriting(plain));
          }
        });
    return resolved;
  }

  private RowSource inheriting(RowSource plain) {
    RowSource result = plain.overlaidWith(this);
    result.fields =
        merged(plain.fields == null ? null : plain.fields.without(NOT_INHERITED), fields);
    return result;
  }

  /** This row with {@code overlay} laid over it; neither is changed. */
  private RowSource overlaidWith(RowSource overlay) {
    RowSource result = new RowSource(overlay.origin);
    result.removed = overlay.removed;
    result.fields = merged(fields, overlay.fields);
    if (!removed) {
      result.children.putAll(children);
    }
    overlay.children.forEach(
        (step, child) -> result.children.merge(step, child, RowSource::overlaidWith));
    return result;
  }

  private static @Nullable DataNode merged(@Nullable DataNode base, @Nullable DataNode patch) {
    return base == null ? patch : patch == null ? base : base.patchedWith(patch);
  }
}
