package org.dmftools.detection;

import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.standard.Family;
import org.dmftools.standard.Versions;

/**
 * The version of MODS that the records of a main METS are written in, where no schema of an earlier
 * one would take them.
 *
 * @param since the first version of the DMF that goes with it
 * @param likely the version of the DMF that the content shows
 */
public record ModsInUse(String version, String since, String likely) {
  public static Optional<ModsInUse> of(DmfDocument document) {
    return VersionEvidence.modsInUse(document);
  }

  /** Empty unless the records are of a later DMF than the one that info.xml declares. */
  public static Optional<ModsInUse> after(String declared, DmfDocument document) {
    // The one record tells cheaply whether all are worth weighing.
    return document.mainMets() != null && VersionEvidence.ownerIsAfter(declared, document)
        ? of(document).filter(mods -> mods.isAfter(declared, document.family()))
        : Optional.empty();
  }

  public boolean isAfter(String declared, Family family) {
    return family.versions().contains(declared) && Versions.isBefore(declared, since);
  }
}
