package org.dmftools.importing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.dmftools.standard.Standard;

/** The version that something new is written in. */
public final class TargetVersion {
  private TargetVersion() {}

  /** That of the settings, else the family's default; refuses an unknown one in these words. */
  public static Standard of(
      Family family, Settings settings, BiFunction<String, List<String>, Message> unknown) {
    String asked = Objects.toString(settings.version(family), family.defaultVersion()).strip();
    if (!family.versions().contains(asked)) {
      throw new RefusalException(unknown.apply(asked, family.versions()));
    }
    return family.at(asked);
  }

  /** Says so where a bare version was given, which is the primary family's and had no effect. */
  public static Optional<Message> noteOn(Standard used, Settings settings) {
    return settings.version() == null || settings.version(used.family()) != null
        ? Optional.empty()
        : Optional.of(ImportText.bareVersion(used.version(), used.family().id()));
  }
}
