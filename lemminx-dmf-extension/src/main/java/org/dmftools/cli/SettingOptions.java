package org.dmftools.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.UsageText;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.settings.VersionKeys;
import org.jspecify.annotations.Nullable;

/** The options that say which settings file applies, and those that override it. */
final class SettingOptions {
  static final Option CONFIG = Option.of("--config", OptionKind.FILE, UsageText.optionConfig());
  static final Option VERSION =
      Option.of("--dmf-version", OptionKind.VERSION, UsageText.optionDmfVersion()).repeatable();

  private static final Option NO_CONFIG = Option.flag("--no-config", UsageText.optionNoConfig());
  private static final Option SEVERITY =
      Option.choice("--severity", Severity.values(), UsageText.optionSeverity());
  private static final Option JUDGE =
      Option.choice("--judge", Authority.values(), UsageText.optionJudge());
  private static final Option RULE_SET =
      Option.choice("--rule-set", List.of("cpk"), UsageText.optionRuleSet()).repeatable();

  /** For a command that judges nothing. */
  static final List<Option> OF_FILES = List.of(CONFIG, NO_CONFIG);

  static final List<Option> ALL = List.of(VERSION, SEVERITY, JUDGE, RULE_SET, CONFIG, NO_CONFIG);

  private SettingOptions() {}

  static SettingsLookup lookup(Invocation given) {
    JsonObject flags = new JsonObject();
    for (String version : given.texts(VERSION)) {
      VersionKeys.put(flags, version);
    }
    put(flags, "severity", given.text(SEVERITY));
    put(flags, "judge", given.text(JUDGE));
    put(flags, "language", given.text(Syntax.LANGUAGE));
    if (given.has(RULE_SET)) {
      flags.add("ruleSets", new Gson().toJsonTree(given.texts(RULE_SET)));
    }
    return lookup(given, flags);
  }

  /** The settings files alone, without the options that override them. */
  static SettingsLookup lookupOfFiles(Invocation given) {
    return lookup(given, new JsonObject());
  }

  private static SettingsLookup lookup(Invocation given, JsonObject flags) {
    if (given.has(NO_CONFIG) && given.has(CONFIG)) {
      throw new RefusalException(ConfigText.bothFlags());
    }
    SettingsLookup lookup = new SettingsLookup(Settings.DEFAULTS, flags);
    return given.has(NO_CONFIG) || given.has(CONFIG) ? lookup.only(given.path(CONFIG)) : lookup;
  }

  private static void put(JsonObject flags, String key, @Nullable String value) {
    if (value != null) {
      flags.addProperty(key, value);
    }
  }
}
