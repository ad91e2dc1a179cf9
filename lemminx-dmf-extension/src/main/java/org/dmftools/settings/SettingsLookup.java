package org.dmftools.settings;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings for a file: the editor's, then the nearest {@code .dmf.json}, then the flags.
 */
public final class SettingsLookup {
  public static final String FILE_NAME = ".dmf.json";

  private final Settings base;
  private final JsonObject flags;

  private final boolean searches;
  private final Function<Path, Optional<SourceFile>> archived;

  public SettingsLookup(Settings base, JsonObject flags) {
    this(base, flags, true, file -> Optional.empty());
  }

  private SettingsLookup(
      Settings base,
      JsonObject flags,
      boolean searches,
      Function<Path, Optional<SourceFile>> archived) {
    this.base = base;
    this.flags = flags.deepCopy();
    this.searches = searches;
    this.archived = archived;
  }

  /**
   * A lookup that ignores every {@code .dmf.json}, and takes {@code file} instead if there is one.
   *
   * @throws RefusalException when that file is missing or faulty
   */
  public SettingsLookup only(@Nullable Path file) {
    if (file != null && !Files.exists(file)) {
      throw new RefusalException(ConfigText.faultFile(file, PackageText.causeAbsent()));
    }
    return new SettingsLookup(
        file == null ? base : read(file.toAbsolutePath().normalize(), null),
        flags,
        false,
        archived);
  }

  /** A lookup that also sees the files of an archive, which {@code texts} gives by their paths. */
  public SettingsLookup withArchive(Function<Path, Optional<SourceFile>> texts) {
    return new SettingsLookup(base, flags, searches, texts);
  }

  /** The settings where no {@code .dmf.json} applies. */
  public Settings withoutFile() {
    return base.withFlags(flags);
  }

  /** The language for a path, even when the {@code .dmf.json} above it is faulty. */
  public Language languageFor(@Nullable Path path) {
    try {
      return forPath(path).language();
    } catch (RefusalException e) {
      return withoutFile().language();
    }
  }

  /**
   * The settings for a file or folder.
   *
   * @throws RefusalException when the {@code .dmf.json} above it is faulty
   */
  public Settings forPath(@Nullable Path path) {
    Path file = path == null || !searches ? null : nearest(path);
    if (file == null) {
      return withoutFile();
    }
    Path above = Objects.requireNonNull(file.getParent()).getParent();
    return read(file, above == null ? null : nearest(above)).withFlags(flags);
  }

  /**
   * The settings file that applies to a folder, else the one to make there; empty when all are
   * ignored.
   */
  public Optional<Path> fileFor(Path folder) {
    return Optional.ofNullable(forPath(folder).provenance())
        .map(Provenance::file)
        .or(
            () ->
                searches
                    ? Optional.of(folder.toAbsolutePath().normalize().resolve(FILE_NAME))
                    : Optional.empty());
  }

  private Settings read(Path file, @Nullable Path displaced) {
    try {
      ConfigFile config = ConfigFile.read(file, archived.apply(file).orElse(null));
      Settings own = Settings.DEFAULTS.with(config.settings());
      List<FamilyVersion> fixed = new ArrayList<>();
      for (Family family : Families.judged()) {
        String version = own.version(family);
        if (version != null && VersionKeys.of(flags, family) == null) {
          fixed.add(new FamilyVersion(family, version));
        }
      }
      return base.with(config, new Provenance(file, displaced, List.copyOf(fixed)));
    } catch (RefusalException e) {
      throw new RefusalException(ConfigText.faultFile(file, e.reason()));
    }
  }

  /** The {@code .dmf.json} that applies to a path, if there is one. */
  public static @Nullable Path nearestFile(Path path) {
    return nearest(path, FileKind::leadsToFile);
  }

  private @Nullable Path nearest(Path path) {
    return nearest(path, file -> archived.apply(file).isPresent() || FileKind.leadsToFile(file));
  }

  private static @Nullable Path nearest(Path path, Predicate<Path> exists) {
    for (Path folder = path.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (exists.test(folder.resolve(FILE_NAME))) {
        return folder.resolve(FILE_NAME);
      }
    }
    return null;
  }
}
