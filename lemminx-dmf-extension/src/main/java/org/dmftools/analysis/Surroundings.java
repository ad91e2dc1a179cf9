package org.dmftools.analysis;

import java.util.Objects;
import org.dmftools.catalog.Message;
import org.dmftools.detection.VersionClues;
import org.dmftools.pack.Delivery;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.jspecify.annotations.Nullable;

/**
 * What other files say about a document. Whoever read the document has read these too.
 *
 * @param pack null when the file is checked by itself
 * @param mainMets the saved main METS, which may be known where the package's files are not
 *     compared
 * @param settingsFault why the settings that should apply could not be used
 */
public record Surroundings(
    VersionClues version,
    @Nullable PackageView pack,
    @Nullable MetsSummary mainMets,
    Delivery delivery,
    @Nullable Message settingsFault) {
  public static final Surroundings NONE = saying(VersionClues.NONE);

  public static Surroundings saying(VersionClues version) {
    return new Surroundings(version, null, null, Delivery.NONE, null);
  }

  /** Whether nothing has changed. A package is large, so only the very same view of it counts. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isSameAs(Surroundings other) {
    return version.equals(other.version)
        && pack == other.pack
        && mainMets == other.mainMets
        && delivery == other.delivery
        && Objects.equals(settingsFault, other.settingsFault);
  }

  Surroundings within(PackageView view) {
    return new Surroundings(version, view, view.mets().orElse(null), delivery, settingsFault);
  }

  Surroundings beside(MetsSummary summary) {
    return new Surroundings(version, pack, summary, delivery, settingsFault);
  }

  Surroundings among(Delivery others) {
    return new Surroundings(version, pack, mainMets, others, settingsFault);
  }

  Surroundings withSettingsFault(Message fault) {
    return new Surroundings(version, pack, mainMets, delivery, fault);
  }
}
