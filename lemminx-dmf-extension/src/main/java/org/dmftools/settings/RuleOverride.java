package org.dmftools.settings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.standard.FileKinds;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** An entry of {@code overrides}: a rule's severity in one kind of file, or for one element. */
public final class RuleOverride {
  static final String KEY = "overrides";
  private static final List<String> FIELDS = List.of("rule", "files", "element", "severity");

  private final String rule;
  private final String severity;
  private final @Nullable String files;
  private final @Nullable String element;
  private final @Nullable ElementPattern pattern;

  private RuleOverride(JsonObject entry) {
    for (String field : entry.keySet()) {
      if (!FIELDS.contains(field)) {
        throw new RefusalException(ConfigText.faultKey(KEY + "." + field, FIELDS));
      }
    }
    rule = text(entry, "rule").orElseThrow(RuleOverride::malformed);
    severity = text(entry, "severity").orElseThrow(RuleOverride::malformed);
    SettingsValidation.validateRule(rule, new JsonPrimitive(severity));
    files = text(entry, "files").orElse(null);
    if (files != null) {
      SettingsValidation.requireOneOf(KEY + ".files", new JsonPrimitive(files), FileKinds.NAMES);
    }
    element = text(entry, "element").orElse(null);
    pattern = element == null ? null : ElementPattern.parse(element).orElse(null);
    if (element != null && pattern == null) {
      throw new RefusalException(ConfigText.faultElement(element));
    }
  }

  /**
   * Reads the list, which may be absent.
   *
   * @throws RefusalException when an entry is faulty
   */
  static List<RuleOverride> allIn(@Nullable JsonElement list) {
    if (list == null) {
      return List.of();
    }
    if (!(list instanceof JsonArray entries)
        || !entries.asList().stream().allMatch(JsonElement::isJsonObject)) {
      throw malformed();
    }
    return entries.asList().stream().map(each -> new RuleOverride(each.getAsJsonObject())).toList();
  }

  private static Optional<String> text(JsonObject entry, String field) {
    JsonElement value = entry.get(field);
    if (value != null && !value.isJsonPrimitive()) {
      throw malformed();
    }
    return Optional.ofNullable(value).map(JsonElement::getAsString);
  }

  private static RefusalException malformed() {
    return new RefusalException(ConfigText.faultOverrides());
  }

  public String rule() {
    return rule;
  }

  /** A severity, or {@link Settings#OFF}. */
  public String severity() {
    return severity;
  }

  /** The kind of file and the element that it is limited to, as the user wrote them. */
  public List<String> limits() {
    return Stream.of(files, element).flatMap(Stream::ofNullable).toList();
  }

  /** The entry as it stands in the settings. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("rule", rule);
    Optional.ofNullable(files).ifPresent(kind -> fields.put("files", kind));
    Optional.ofNullable(element).ifPresent(name -> fields.put("element", name));
    fields.put("severity", severity);
    return fields;
  }

  boolean covers(Complaint complaint, String kindOfFile, Supplier<Optional<XmlElement>> place) {
    return complaint.rule().code().equals(rule)
        && (files == null || files.equals(kindOfFile))
        && (pattern == null || pattern.covers(place.get().orElse(null), complaint.message()));
  }
}
