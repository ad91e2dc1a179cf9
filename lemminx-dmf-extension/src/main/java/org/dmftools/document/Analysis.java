package org.dmftools.document;

import com.google.common.base.Suppliers;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageState;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Levels;
import org.dmftools.standard.Profile;
import org.jspecify.annotations.Nullable;

/** A document with the settings and the DMF version it is judged by: the input of every feature. */
public final class Analysis {
  private final DmfDocument document;
  private final Settings settings;
  private final VersionChoice version;
  private final Profile profile;
  private final Supplier<Bindings> bindings;
  private final @Nullable PackageState pack;
  private final @Nullable PackageState neighbours;

  public Analysis(DmfDocument document, Settings settings) {
    this(document, settings, VersionChoice.of(document, settings), null, null);
  }

  private Analysis(
      DmfDocument document,
      Settings settings,
      VersionChoice version,
      @Nullable PackageState pack,
      @Nullable PackageState neighbours) {
    this.pack = pack;
    this.neighbours = neighbours;
    this.document = document;
    this.settings = settings;
    this.version = version;
    Profile chosen = Profile.of(version.version());
    profile = chosen;
    bindings = Suppliers.memoize(() -> new Bindings(document, chosen));
  }

  /** The analysis of the same file after an edit. */
  public Analysis withText(String text) {
    DmfDocument edited = document.withText(text);
    return new Analysis(edited, settings, VersionChoice.of(edited, settings), pack, neighbours);
  }

  /** The analysis of the same file as a part of a package. */
  public Analysis within(@Nullable PackageState state) {
    return new Analysis(document, settings, version, state, state);
  }

  /** The analysis with its package's main METS to look things up in, but no files to compare. */
  public Analysis beside(@Nullable PackageState state) {
    return new Analysis(document, settings, version, pack, state);
  }

  /** The saved main METS of the file's package. */
  public Optional<MetsSummary> mainMets() {
    return neighbours == null ? Optional.empty() : neighbours.mets();
  }

  /** The analysis under settings that hide and lower nothing. */
  public Analysis unmuted() {
    return new Analysis(document, settings.unmuted(), version, pack, neighbours);
  }

  /** The package round the file; null when the file is checked by itself. */
  public @Nullable PackageState pack() {
    return pack;
  }

  public DmfDocument document() {
    return document;
  }

  public Settings settings() {
    return settings;
  }

  public VersionChoice version() {
    return version;
  }

  public Profile profile() {
    return profile;
  }

  public Levels levels() {
    return document.levels();
  }

  public Bindings bindings() {
    return bindings.get();
  }

  /** What the file is judged as, such as "DMF 2.1 · svazek · RDA". */
  public String summary() {
    Language language = settings.language();
    String kind =
        Message.of(
                "document.kind."
                    + document.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .in(language);
    if (!document.kind().isJudged()) {
      return kind;
    }
    String what =
        document
            .volume()
            .or(() -> document.records().stream().findFirst())
            .map(record -> record.kind().label().in(language) + rulesSuffix(record))
            .orElse(kind);
    return "DMF " + profile.version() + " · " + what;
  }

  private static String rulesSuffix(ModsRecord record) {
    return record.level().isCatalogued() ? " · " + record.rules().label() : "";
  }
}
