package org.dmftools.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.settings.VersionKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that override settings. */
final class SettingOptions {
  @Option(
      names = "--dmf-version",
      paramLabel = "V",
      description =
          "Judge monographs by this DMF version, or another family, as in periodical:1.7. May be repeated.")
  private List<String> versions = List.of();

  @Option(
      names = "--severity",
      paramLabel = "LEVEL",
      description = "The lowest severity to report: error, warning, info (default) or hint.")
  private @Nullable String severity;

  @Option(
      names = "--judge",
      paramLabel = "dmf|validator",
      description =
          "With validator, only what the Library's validator is expected to reject counts.")
  private @Nullable String judge;

  @Option(
      names = "--lang",
      paramLabel = "cs|en",
      description = "The language of messages; Czech by default.")
  private @Nullable String language;

  @Option(
      names = "--rule-set",
      paramLabel = "NAME",
      description = "Add an optional set of rules: cpk, for Knihovny.cz.")
  private List<String> ruleSets = List.of();

  @Mixin private final ConfigOptions config = new ConfigOptions();

  SettingsLookup lookup() {
    JsonObject flags = new JsonObject();
    versions.forEach(version -> VersionKeys.put(flags, version));
    put(flags, "severity", severity);
    put(flags, "judge", judge);
    put(flags, "language", language);
    if (!ruleSets.isEmpty()) {
      flags.add("ruleSets", new Gson().toJsonTree(ruleSets));
    }
    return config.lookup(flags);
  }

  Language language(Path path) {
    return lookup().languageFor(path);
  }

  static void put(JsonObject flags, String key, @Nullable String value) {
    if (value != null) {
      flags.addProperty(key, value);
    }
  }
}
