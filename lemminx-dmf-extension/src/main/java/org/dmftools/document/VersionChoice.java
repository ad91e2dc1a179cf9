package org.dmftools.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.VersionText;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Versions;
import org.jspecify.annotations.Nullable;

/**
 * The DMF version that a document is judged by, and why.
 *
 * @param unknown what the settings or info.xml named, when it is no version that we know
 */
public record VersionChoice(String version, Message reason, @Nullable Unknown unknown) {
  /** A version as it was written, and where. */
  public record Unknown(String written, Message source) {}

  VersionChoice(String version, Message reason) {
    this(version, reason, null);
  }

  /** Whether a setting or info.xml names the version, rather than the content suggesting it. */
  public boolean isStated() {
    return Set.of("document.version.setting", "version.reason.info", "version.reason.nearest")
        .contains(reason.key());
  }

  public static VersionChoice of(DmfDocument document, Settings settings, VersionClues clues) {
    String asked = settings.version();
    return asked == null
        ? ofPackage(document, clues)
        : named(asked.strip(), DocumentText.versionSetting(), () -> ofPackage(document, clues));
  }

  /** What the content of a main METS shows, as a clue for the other files of its package. */
  public static VersionChoice shownBy(DmfDocument mainMets, String file) {
    return new VersionChoice(
        VersionEvidence.weigh(mainMets).version(), VersionText.reasonMets(file));
  }

  /** Whether only the main METS can settle the version, so that it is worth reading. */
  public static boolean needsMainMets(DmfDocument document, Settings settings, VersionClues clues) {
    return !showsItsVersion(document)
        && Stream.concat(
                Stream.ofNullable(settings.version()).map(String::strip),
                declaredFor(document, clues).map(VersionClues.Declared::version).stream())
            .noneMatch(
                written ->
                    Profile.versions().contains(written) || Versions.nearest(written).isPresent());
  }

  private static VersionChoice ofPackage(DmfDocument document, VersionClues clues) {
    if (!document.kind().isJudged()) {
      return byDefault();
    }
    VersionChoice borrowed = showsItsVersion(document) ? null : clues.ofMainMets();
    Supplier<VersionChoice> evidence =
        () -> borrowed != null ? borrowed : VersionEvidence.weigh(document);
    return declaredFor(document, clues)
        .map(info -> named(info.version(), VersionText.reasonInfo(info.file()), evidence))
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
        : Optional.ofNullable(clues.declared());
  }

  private static VersionChoice named(String written, Message source, Supplier<VersionChoice> next) {
    if (Profile.versions().contains(written)) {
      return new VersionChoice(written, source);
    }
    VersionChoice standIn =
        Versions.nearest(written)
            .map(near -> new VersionChoice(near, VersionText.reasonNearest(written, source)))
            .orElseGet(next);
    return new VersionChoice(standIn.version, standIn.reason, new Unknown(written, source));
  }

  static VersionChoice byDefault() {
    return new VersionChoice(Profile.defaultVersion(), DocumentText.versionDefault());
  }
}
