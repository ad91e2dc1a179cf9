package org.dmftools.analysis;

import org.dmftools.detection.VersionClues;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.jspecify.annotations.Nullable;

/**
 * What other files say about a document. Whoever read the document has read these too.
 *
 * @param pack null when the file is checked by itself
 * @param mainMets the saved main METS, which may be known where the package's files are not
 *     compared
 */
public record Surroundings(
    VersionClues version, @Nullable PackageView pack, @Nullable MetsSummary mainMets) {
  public static final Surroundings NONE = new Surroundings(VersionClues.NONE, null, null);

  public static Surroundings saying(VersionClues version) {
    return new Surroundings(version, null, null);
  }

  Surroundings within(PackageView view) {
    return new Surroundings(version, view, view.mets().orElse(null));
  }

  Surroundings beside(MetsSummary summary) {
    return new Surroundings(version, pack, summary);
  }
}
