package org.dmftools.settings;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.standard.FamilyVersion;
import org.jspecify.annotations.Nullable;

/**
 * The settings file in force, and what it chose beyond the severities of rules.
 *
 * @param displaced the settings file further up, which would apply without this one
 * @param versions the DMF versions that the file fixes, but for those that a flag overrides
 */
public record Provenance(Path file, @Nullable Path displaced, List<FamilyVersion> versions) {
  /** That of the primary family. */
  public @Nullable String version() {
    return versions.stream()
        .filter(fixed -> fixed.family().isPrimary())
        .map(FamilyVersion::version)
        .findFirst()
        .orElse(null);
  }
}
