package org.dmftools.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.workshop.Workshop;

/** Refuses settings that would otherwise be ignored in silence. */
final class SettingsValidation {
  private static final List<String> SEVERITIES =
      Arrays.stream(Severity.values()).map(Severity::id).toList();
  private static final List<String> KEYS =
      List.of(
          "version",
          VersionKeys.BY_FAMILY,
          "language",
          "severity",
          "judge",
          "rules",
          RuleOverride.KEY,
          "ruleSets",
          "pagination",
          "schematron",
          Workshop.KEY,
          "useSchemaLocation");

  private SettingsValidation() {}

  static void validate(JsonObject settings) {
    settings.asMap().forEach(SettingsValidation::validate);
  }

  private static void validate(String key, JsonElement value) {
    switch (key) {
      case "version" -> requireVersion(key, value, Families.primary());
      case VersionKeys.BY_FAMILY ->
          requireObject(key, value)
              .asMap()
              .forEach(
                  (id, version) ->
                      requireVersion(key + "." + id, version, FamilyVersion.familyNamed(id)));
      case "language" ->
          requireOneOf(key, value, Arrays.stream(Language.values()).map(Language::id).toList());
      case "severity" -> requireOneOf(key, value, SEVERITIES);
      case "rules" -> requireObject(key, value).asMap().forEach(SettingsValidation::validateRule);
      case "judge" ->
          requireOneOf(key, value, Arrays.stream(Authority.values()).map(Authority::id).toList());
      case RuleOverride.KEY -> RuleOverride.allIn(value);
      case Workshop.KEY -> Workshop.UNKNOWN.with(requireObject(key, value));
      case "ruleSets" -> validateRuleSets(key, value);
      case "pagination" ->
          requireObject(key, value).asMap().forEach(SettingsValidation::validateChoice);
      case "useSchemaLocation", Settings.TRUSTED -> requireBoolean(key, value);
      // The VS Code client's own settings, which Red Hat's XML extension forwards with the rest.
      case "java", "server" -> requireObject(key, value);
      case "schematron" -> throw new RefusalException(ConfigText.faultFileOnly(key));
      default -> throw new RefusalException(ConfigText.faultKey(key, KEYS));
    }
  }

  /** A version that we do not know is no fault of the settings: the nearest stands in for it. */
  private static void requireVersion(String key, JsonElement value, Family family) {
    if (!(value instanceof JsonPrimitive primitive) || primitive.isBoolean()) {
      List<String> known = Stream.concat(Stream.of("auto"), family.versions().stream()).toList();
      throw new RefusalException(ConfigText.faultValue(key, value, known));
    }
  }

  private static void validateChoice(String name, JsonElement allowed) {
    if (!PaginationPolicy.settings().contains(name)) {
      throw new RefusalException(
          ConfigText.faultKey("pagination." + name, PaginationPolicy.settings()));
    }
    requireBoolean("pagination." + name, allowed);
  }

  private static void validateRuleSets(String key, JsonElement value) {
    if (!value.isJsonArray()) {
      throw new RefusalException(ConfigText.faultValue(key, value, List.of("[]", "[\"cpk\"]")));
    }
    value.getAsJsonArray().forEach(name -> requireOneOf(key, name, List.of("cpk")));
  }

  static void validateRule(String code, JsonElement severity) {
    if (Catalog.findRule(code).isEmpty()) {
      throw new RefusalException(ConfigText.faultRule(code));
    }
    requireOneOf(
        "rules." + code,
        severity,
        Stream.concat(SEVERITIES.stream(), Stream.of(Settings.OFF)).toList());
  }

  static void requireOneOf(String key, JsonElement value, List<String> allowed) {
    if (!(value instanceof JsonPrimitive primitive) || !allowed.contains(primitive.getAsString())) {
      throw new RefusalException(ConfigText.faultValue(key, value, allowed));
    }
  }

  private static void requireBoolean(String key, JsonElement value) {
    if (!(value instanceof JsonPrimitive primitive) || !primitive.isBoolean()) {
      throw new RefusalException(ConfigText.faultValue(key, value, List.of(true, false)));
    }
  }

  private static JsonObject requireObject(String key, JsonElement value) {
    if (value instanceof JsonObject object) {
      return object;
    }
    throw new RefusalException(ConfigText.faultObject(key));
  }
}
