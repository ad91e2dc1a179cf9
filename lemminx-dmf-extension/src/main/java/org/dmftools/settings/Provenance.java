package org.dmftools.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The settings file in force, and what it chose beyond the severities of rules.
 *
 * @param displaced the settings file further up, which would apply without this one
 * @param version the DMF version that the file fixes, unless a flag overrides it
 */
public record Provenance(Path file, @Nullable Path displaced, @Nullable String version) {}
