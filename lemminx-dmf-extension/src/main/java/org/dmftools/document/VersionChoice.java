package org.dmftools.document;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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

  static VersionChoice of(DmfDocument document, Settings settings) {
    String asked = settings.version();
    return asked == null
        ? ofPackage(document)
        : named(asked.strip(), DocumentText.versionSetting(), () -> ofPackage(document));
  }

  private static VersionChoice ofPackage(DmfDocument document) {
    if (!document.kind().isJudged()) {
      return byDefault();
    }
    Optional<PackageVersions.Declared> declared = PackageVersions.declaredFor(document);
    Supplier<VersionChoice> evidence =
        () -> PackageVersions.ofMainMets(document).orElseGet(() -> VersionEvidence.weigh(document));
    return declared
        .map(info -> named(info.version(), VersionText.reasonInfo(info.file()), evidence))
        .orElseGet(evidence);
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
