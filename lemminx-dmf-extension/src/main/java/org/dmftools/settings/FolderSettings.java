package org.dmftools.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Looks settings up once for each folder. It sees no later change, so it serves one run. */
public final class FolderSettings {
  private final SettingsLookup lookup;
  private final Map<Path, Settings> byFolder = new HashMap<>();

  public FolderSettings(SettingsLookup lookup) {
    this.lookup = lookup;
  }

  /** As {@link SettingsLookup#forPath}: a faulty {@code .dmf.json} is refused for every file. */
  public Settings forFile(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    return byFolder.computeIfAbsent(folder, lookup::forPath);
  }
}
