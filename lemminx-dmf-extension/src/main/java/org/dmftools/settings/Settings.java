package org.dmftools.settings;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.workshop.Workshop;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices: the keys under {@code xml.dmf}. Immutable; layers are laid over each other
 * with {@link #with}.
 */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(new JsonObject(), List.of(), null, false);

  /** As a rule's severity, switches it off. */
  public static final String OFF = "off";

  static final String TRUSTED = "trusted";

  private static final String AUTOMATIC = "auto";

  private final JsonObject values;
  private final List<HouseRuleFile> houseRules;

  private final @Nullable Provenance provenance;
  private final boolean severityByFlag;
  private final List<RuleOverride> overrides;

  // Every finding asks for these.
  private final Severity severity;
  private final Authority judge;
  private final JsonObject rules;

  private Settings(
      JsonObject values,
      List<HouseRuleFile> houseRules,
      @Nullable Provenance provenance,
      boolean severityByFlag) {
    this.provenance = provenance;
    this.severityByFlag = severityByFlag;
    this.values = values;
    this.houseRules = houseRules;
    overrides = RuleOverride.allIn(values.get(RuleOverride.KEY));
    severity = Severity.parse(JsonValues.string(values, "severity", "")).orElse(Severity.INFO);
    judge =
        Authority.VALIDATOR.id().equals(JsonValues.string(values, "judge"))
            ? Authority.VALIDATOR
            : Authority.DMF;
    rules = JsonValues.object(values, "rules");
  }

  /** Whether the same choices are made, wherever they come from. */
  public boolean saysTheSameAs(Settings other) {
    return values.equals(other.values) && houseRules.equals(other.houseRules);
  }

  /**
   * These settings with others on top. Objects are merged key by key.
   *
   * @throws RefusalException when a key or a value is not allowed
   */
  public Settings with(JsonObject layer) {
    SettingsValidation.validate(layer);
    JsonObject merged = values.deepCopy();
    VersionKeys.sorted(layer)
        .asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof JsonObject inner
                  && merged.get(key) instanceof JsonObject existing) {
                existing.asMap().putAll(inner.deepCopy().asMap());
              } else {
                merged.add(key, value.deepCopy());
              }
            });
    return new Settings(merged, houseRules, provenance, severityByFlag);
  }

  Settings with(ConfigFile file, Provenance origin) {
    return new Settings(with(file.settings()).values, file.houseRules(), origin, severityByFlag);
  }

  Settings withFlags(JsonObject flags) {
    return new Settings(with(flags).values, houseRules, provenance, flags.has("severity"));
  }

  /** Null when no settings file applies. */
  public @Nullable Provenance provenance() {
    return provenance;
  }

  /** The rules that are switched off or ranked below their own severity, each with its setting. */
  public SortedMap<String, String> weakenedRules() {
    SortedMap<String, String> weakened = new TreeMap<>();
    rules
        .asMap()
        .forEach(
            (code, setting) -> {
              Severity own = Catalog.rule(code).severity();
              if (Severity.parse(setting.getAsString())
                  .filter(chosen -> chosen.isAtLeast(own))
                  .isEmpty()) {
                weakened.put(code, setting.getAsString());
              }
            });
    return weakened;
  }

  /** Whether they show less than the default does. A flag is the user's own wish, and no secret. */
  public boolean hidesLowSeverities() {
    return !severityByFlag && !Severity.INFO.isAtLeast(severity());
  }

  /** Whether they may hide or lower a finding. */
  public boolean mutes() {
    return hidesLowSeverities()
        || judge() != Authority.DMF
        || !overrides.isEmpty()
        || !rules.asMap().isEmpty();
  }

  /** The same settings with every rule at its own severity, and nothing hidden unasked. */
  public Settings unmuted() {
    JsonObject plain = values.deepCopy();
    plain.remove("rules");
    plain.remove("judge");
    plain.remove(RuleOverride.KEY);
    if (hidesLowSeverities()) {
      plain.remove("severity");
    }
    return new Settings(plain, houseRules, provenance, severityByFlag);
  }

  public Settings with(String key, String value) {
    JsonObject layer = new JsonObject();
    layer.addProperty(key, value);
    return with(layer);
  }

  /** The version that a bare setting names, which is the primary family's; null to find it out. */
  public @Nullable String version() {
    return version(Families.primary());
  }

  /** The version of a family's DMF to judge by; null to find it out. */
  public @Nullable String version(Family family) {
    String version = VersionKeys.of(values, family);
    return AUTOMATIC.equals(version) ? null : version;
  }

  public Language language() {
    return Language.parse(JsonValues.string(values, "language", "")).orElse(Language.CS);
  }

  /** The lowest severity to report. */
  public Severity severity() {
    return severity;
  }

  /** The severity chosen for a rule, or {@link #OFF}; null to keep its own. */
  public @Nullable String ruleSetting(String code) {
    return JsonValues.string(rules, code);
  }

  /** The same for one finding, where the last override that covers it goes before its rule's. */
  public @Nullable String ruleSetting(
      Complaint complaint, String kindOfFile, Supplier<Optional<XmlElement>> place) {
    for (int i = overrides.size() - 1; i >= 0; i--) {
      RuleOverride override = overrides.get(i);
      if (override.covers(complaint, kindOfFile, place)) {
        return override.severity();
      }
    }
    return ruleSetting(complaint.rule().code());
  }

  public List<RuleOverride> overrides() {
    return overrides;
  }

  public Authority judge() {
    return judge;
  }

  /** Whether an optional set of rules, such as {@code cpk}, is switched on. */
  public boolean usesRuleSet(String name) {
    return JsonValues.strings(values, "ruleSets").contains(name);
  }

  /** One of the owner's choices under {@code pagination}; each is on unless switched off. */
  public boolean paginationChoice(String name) {
    return JsonValues.flag(JsonValues.object(values, "pagination"), name, true);
  }

  /** Whether LemMinX may follow {@code xsi:schemaLocation} in DMF files. */
  public boolean useSchemaLocation() {
    return JsonValues.flag(values, "useSchemaLocation", false);
  }

  public Workshop workshop() {
    return Workshop.UNKNOWN.with(JsonValues.object(values, Workshop.KEY));
  }

  public List<HouseRuleFile> houseRules() {
    return houseRules;
  }

  /** False when the editor does not trust the workspace, so that house rules must not run. */
  public boolean trusted() {
    return JsonValues.flag(values, TRUSTED, true);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && values.equals(settings.values)
        && houseRules.equals(settings.houseRules)
        && Objects.equals(provenance, settings.provenance)
        && severityByFlag == settings.severityByFlag;
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
