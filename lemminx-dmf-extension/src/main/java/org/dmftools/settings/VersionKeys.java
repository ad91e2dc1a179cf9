package org.dmftools.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.jspecify.annotations.Nullable;

/**
 * The two keys that name versions. Within {@link Settings}, {@code version} holds that of the
 * primary family and {@code versions} those of the others, so that a later layer wins however
 * either is written.
 */
public final class VersionKeys {
  static final String BARE = "version";
  public static final String BY_FAMILY = "versions";

  private VersionKeys() {}

  /** Enters a version as a flag gives it. */
  public static void put(JsonObject layer, String written) {
    put(layer, FamilyVersion.parse(written, Families.primary()));
  }

  private static void put(JsonObject layer, FamilyVersion named) {
    if (named.family().isPrimary()) {
      layer.addProperty(BARE, named.version());
    } else {
      JsonObject others = JsonValues.object(layer, BY_FAMILY);
      others.addProperty(named.family().id(), named.version());
      layer.add(BY_FAMILY, others);
    }
  }

  /** A copy of a valid layer with each version under its proper key. */
  static JsonObject sorted(JsonObject layer) {
    JsonObject sorted = layer.deepCopy();
    JsonElement bare = sorted.remove(BARE);
    sorted.remove(BY_FAMILY);
    if (bare != null) {
      put(sorted, bare.getAsString());
    }
    JsonValues.object(layer, BY_FAMILY)
        .asMap()
        .forEach(
            (id, version) ->
                put(
                    sorted,
                    new FamilyVersion(FamilyVersion.familyNamed(id), version.getAsString())));
    return sorted;
  }

  /** What sorted values say for a family; null if nothing. */
  static @Nullable String of(JsonObject values, Family family) {
    return family.isPrimary()
        ? JsonValues.string(values, BARE)
        : JsonValues.string(JsonValues.object(values, BY_FAMILY), family.id());
  }
}
