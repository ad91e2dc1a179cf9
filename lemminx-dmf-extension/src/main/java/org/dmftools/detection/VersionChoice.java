package org.dmftools.detection;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.VersionText;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.jspecify.annotations.Nullable;

/**
 * The version of its family that a document is judged by, and why.
 *
 * @param isStated whether a setting or info.xml names it, rather than the content suggesting it
 * @param unknown what the settings or info.xml named, when it is no version that we know
 */
public record VersionChoice(
    String version, Message reason, boolean isStated, @Nullable Unknown unknown) {
  /** A version as it was written, and where. */
  public record Unknown(String written, Message source) {}

  static VersionChoice guessed(String version, Message reason) {
    return new VersionChoice(version, reason, false, null);
  }

  static VersionChoice byDefault(Family family) {
    return guessed(family.defaultVersion(), DocumentText.versionDefault());
  }

  public static VersionChoice of(DmfDocument document, Settings settings, VersionClues clues) {
    Supplier<VersionChoice> ofPackage = () -> ofPackage(document, clues);
    return askedFor(document, settings)
        .map(asked -> named(document.family(), asked, DocumentText.versionSetting(), ofPackage))
        .orElseGet(ofPackage);
  }

  /** What the content of a main METS shows, as a clue for the other files of its package. */
  public static VersionChoice shownBy(DmfDocument mainMets, String file) {
    return guessed(VersionEvidence.weigh(mainMets).version(), VersionText.reasonMets(file));
  }

  /** Whether only the main METS can settle the version, so that it is worth reading. */
  public static boolean needsMainMets(DmfDocument document, Settings settings, VersionClues clues) {
    return !showsItsVersion(document)
        && Stream.concat(
                askedFor(document, settings).stream(),
                declaredFor(document, clues).map(VersionClues.Declared::version).stream())
            .allMatch(written -> document.family().nearestVersion(written).isEmpty());
  }

  private static Optional<String> askedFor(DmfDocument document, Settings settings) {
    return Optional.ofNullable(settings.version(document.family())).map(String::strip);
  }

  private static VersionChoice ofPackage(DmfDocument document, VersionClues clues) {
    if (!document.kind().isJudged()) {
      return byDefault(document.family());
    }
    VersionChoice borrowed = showsItsVersion(document) ? null : clues.ofMainMets();
    Supplier<VersionChoice> evidence =
        () -> borrowed != null ? borrowed : VersionEvidence.weigh(document);
    return declaredFor(document, clues)
        .map(
            info ->
                ModsInUse.after(info.version(), document)
                    .map(
                        mods ->
                            guessed(
                                mods.likely(),
                                VersionText.reasonStale(
                                    mods.version(), info.file(), info.version())))
                    .orElseGet(
                        () ->
                            named(
                                document.family(),
                                info.version(),
                                VersionText.reasonInfo(info.file()),
                                evidence)))
        .orElseGet(evidence);
  }

  private static boolean showsItsVersion(DmfDocument document) {
    return !document.records().isEmpty() || document.mainMets() != null;
  }

  private static Optional<VersionClues.Declared> declaredFor(
      DmfDocument document, VersionClues clues) {
    Path file = document.path();
    return document.kind() == DocumentKind.INFO
        ? VersionClues.Declared.in(
                document.tree(), file == null ? "info.xml" : String.valueOf(file.getFileName()))
            .flatMap(declared -> declared.readAs(document.family()))
        : Optional.ofNullable(clues.declared());
  }

  private static VersionChoice named(
      Family family, String written, Message source, Supplier<VersionChoice> next) {
    if (family.versions().contains(written)) {
      return new VersionChoice(written, source, true, null);
    }
    VersionChoice standIn =
        family
            .nearestVersion(written)
            .map(
                near ->
                    new VersionChoice(near, VersionText.reasonNearest(written, source), true, null))
            .orElseGet(next);
    return new VersionChoice(
        standIn.version, standIn.reason, standIn.isStated, new Unknown(written, source));
  }
}
