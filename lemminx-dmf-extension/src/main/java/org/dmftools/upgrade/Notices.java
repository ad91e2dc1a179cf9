package org.dmftools.upgrade;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.detection.VersionChoice;
import org.dmftools.document.DmfDocument;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.standard.Family;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.jspecify.annotations.Nullable;

/** Tells when an upgraded file would go on being judged by another version. */
public final class Notices {
  private Notices() {}

  /** The notice for a version that a {@code .dmf.json} or the editor's settings hold fixed. */
  public static Optional<Message> pinned(
      Settings settings, @Nullable Path file, Family family, String target) {
    String version = settings.version(family);
    if (version == null || version.equals(target)) {
      return Optional.empty();
    }
    Path config = file == null ? null : SettingsLookup.nearestFile(file);
    boolean inConfig =
        config != null
            && new SettingsLookup(Settings.DEFAULTS, new JsonObject()).forPath(file).version(family)
                != null;
    return Optional.of(
        family.word(
            config != null && inConfig
                ? UpgradeText.noticePinned(config, version, target)
                : UpgradeText.noticeSetting(version, target)));
  }

  /** The notice for a file with records that was upgraded without an info.xml to say so. */
  public static Optional<Message> alone(DmfDocument upgraded, Settings settings, String target) {
    if (settings.version(upgraded.family()) != null || upgraded.records().isEmpty()) {
      return Optional.empty();
    }
    VersionChoice choice = Packages.ON_DISK.analyse(upgraded, settings).version();
    return choice.version().equals(target)
        ? Optional.empty()
        : Optional.of(
            upgraded
                .family()
                .word(
                    choice.isStated()
                        ? UpgradeText.noticeInfoBehind(choice.version(), choice.reason(), target)
                        : UpgradeText.noticeGuessed(choice.version(), choice.reason(), target)));
  }

  /** The notice for a package whose info.xml holds something that no upgrade can convert. */
  public static Optional<Message> otherInfo(PackageRoot root) throws IOException {
    Path info =
        root.info() == null || root.infoIsOurs() ? null : root.folder().resolve(root.info());
    return info == null || Upgrade.takes(Documents.read(info))
        ? Optional.empty()
        : Optional.of(root.family().word(UpgradeText.noticeOtherInfo(info)));
  }
}
