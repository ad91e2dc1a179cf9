package org.dmftools.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which settings file applies. */
final class ConfigOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Take the settings from this file, and ignore every .dmf.json.")
  private @Nullable Path file;

  @Option(
      names = "--no-config",
      description = "Ignore every .dmf.json. Use this or --config to accept a delivery.")
  private boolean none;

  SettingsLookup lookup(JsonObject flags) {
    if (none && file != null) {
      throw new RefusalException(ConfigText.bothFlags());
    }
    SettingsLookup lookup = new SettingsLookup(Settings.DEFAULTS, flags);
    return none || file != null ? lookup.only(file) : lookup;
  }
}
