package org.dmftools.analysis;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.detection.VersionChoice;
import org.dmftools.document.Bindings;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Delivery;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Levels;
import org.dmftools.standard.Standard;
import org.jspecify.annotations.Nullable;

/**
 * A document with its settings, its surroundings and the version that it is judged by: the input of
 * every feature. It is made of values, and reads nothing.
 */
public final class Analysis {
  private final DmfDocument document;
  private final DocumentKind kind;
  private final Settings settings;
  private final Surroundings surroundings;
  private final VersionChoice version;
  private final Standard standard;
  private final Supplier<Bindings> bindings;
  private final Supplier<List<Claim>> claims;

  /** The analysis of a text by itself. */
  public Analysis(DmfDocument document, Settings settings) {
    this(document, settings, Surroundings.NONE);
  }

  public Analysis(DmfDocument document, Settings settings, Surroundings surroundings) {
    this.document = document;
    kind = document.kind();
    this.settings = settings;
    this.surroundings = surroundings;
    version = VersionChoice.of(document, settings, surroundings.version());
    Standard chosen = document.family().at(version.version());
    standard = chosen;
    bindings = Suppliers.memoize(() -> new Bindings(document, chosen));
    Mets mets = document.mets();
    claims = Suppliers.memoize(() -> mets == null ? List.of() : Claim.allIn(mets));
  }

  /** Shares what has been worked out from the same text under the same version. */
  private Analysis(
      Analysis model, DocumentKind kind, Settings settings, Surroundings surroundings) {
    this.kind = kind;
    this.settings = settings;
    this.surroundings = surroundings;
    document = model.document;
    version = model.version;
    standard = model.standard;
    bindings = model.bindings;
    claims = model.claims;
  }

  /** The analysis of the same file after an edit. */
  public Analysis withText(String text) {
    return new Analysis(document.withText(text), settings, surroundings);
  }

  /** The analysis of the same file under other settings, and apart from its package's files. */
  public Analysis aloneUnder(Settings other) {
    return new Analysis(document, other, Surroundings.saying(surroundings.version()));
  }

  /** The analysis of the same file as a part of a package. */
  public Analysis within(PackageView pack) {
    return new Analysis(this, kind, settings, surroundings.within(pack));
  }

  /** The analysis with its package's main METS to look things up in, but no files to compare. */
  public Analysis beside(MetsSummary mainMets) {
    return new Analysis(this, kind, settings, surroundings.beside(mainMets));
  }

  /** The analysis under settings that hide and lower nothing. */
  public Analysis unmuted() {
    return rankedBy(settings.unmuted());
  }

  /** The analysis under settings that differ only in how they rank findings. */
  public Analysis rankedBy(Settings other) {
    return new Analysis(this, kind, other, surroundings);
  }

  /** The analysis of a page file that holds something else than it should. */
  public Analysis asMisplaced() {
    return new Analysis(this, DocumentKind.MISPLACED, settings, surroundings);
  }

  /** The analysis of a main METS as one book of a delivery, and not of its own content. */
  public Analysis asPartOf(Delivery delivery) {
    return new Analysis(this, DocumentKind.DELIVERY, settings, surroundings.among(delivery));
  }

  /** The analysis of the settings that the file should have had. No setting hides their fault. */
  public Analysis asUnderFaultySettings(Message fault) {
    return new Analysis(
        this, DocumentKind.SETTINGS, settings.unmuted(), surroundings.withSettingsFault(fault));
  }

  /** What the file is judged as: its document's kind, unless it was given another. */
  public DocumentKind kind() {
    return kind;
  }

  /** The kinds whose checks take the file. One file of a package answers for the whole too. */
  public Set<DocumentKind> kinds() {
    PackageView pack = pack();
    return kind.isXml() && pack != null && pack.root().isHost(document)
        ? Set.of(kind, DocumentKind.PACKAGE)
        : Set.of(kind);
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  /** The saved main METS of the file's package. */
  public Optional<MetsSummary> mainMets() {
    return Optional.ofNullable(surroundings.mainMets());
  }

  /** The package round the file; null when the file is checked by itself. */
  public @Nullable PackageView pack() {
    return surroundings.pack();
  }

  /** What a METS records about each file that it names. */
  public List<Claim> claims() {
    return claims.get();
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

  public Standard standard() {
    return standard;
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
    String label = labelOf(kind).in(language);
    if (!kind.isJudged()) {
      return label;
    }
    String what =
        document
            .pageOwner()
            .or(() -> document.records().stream().findFirst())
            .filter(record -> kind != DocumentKind.MISPLACED)
            .map(record -> record.kind().label().in(language) + rulesSuffix(record))
            .orElse(label);
    return standard.family().standardName().in(language) + " " + standard.version() + " · " + what;
  }

  private Message labelOf(DocumentKind judgedAs) {
    return switch (judgedAs) {
      case MAIN_METS -> DocumentText.kindMainMets();
      case PAGE_METS -> DocumentText.kindPageMets();
      case MODS -> DocumentText.kindMods();
      case INFO -> DocumentText.kindInfo();
      case ALTO -> DocumentText.kindAlto();
      case DAMAGED -> DocumentText.kindDamaged();
      case OUT_OF_SCOPE -> DocumentText.kindOutOfScope();
      case FOREIGN, MISPLACED -> DocumentText.kindForeign();
      case MD5 -> ChecksumText.file();
      case OCR_TEXT -> DocumentText.fileTxt();
      case IMAGE -> DocumentText.kindImage();
      case PACKAGE, DELIVERY, SETTINGS -> labelOf(document.kind());
    };
  }

  private static String rulesSuffix(ModsRecord record) {
    return record.level().isCatalogued() ? " · " + record.rules().label() : "";
  }
}
