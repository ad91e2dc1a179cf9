package org.dmftools.detection;

import java.util.Optional;
import org.dmftools.standard.Family;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/**
 * What other files say of a document's version.
 *
 * @param declared by the info.xml of its package
 * @param ofMainMets what the main METS shows, for a file that has no records to show it
 */
public record VersionClues(@Nullable Declared declared, @Nullable VersionChoice ofMainMets) {
  public static final VersionClues NONE = new VersionClues(null, null);

  /** The {@code metadataversion} of an info.xml, and the main METS that it names, as written. */
  public record Declared(String version, String file, String mainMets) {
    /**
     * Empty unless the tree is an info.xml that states a version, or is of the form that had none.
     */
    public static Optional<Declared> in(XmlTree tree, String file) {
      XmlElement root = tree.root();
      if (root == null || !root.name().equals("info")) {
        return Optional.empty();
      }
      String version = root.valueAt("metadataversion");
      boolean early =
          root.first("packageid") != null
              && root.first("metadataversion") == null
              && root.first("mainmets") == null;
      return version.isEmpty() && !early
          ? Optional.empty()
          : Optional.of(new Declared(version, file, root.valueAt("mainmets")));
    }

    /** The early form stands for a version only in a family whose info.xml once had that form. */
    public Optional<Declared> readAs(Family family) {
      return version.isEmpty()
          ? VersionSigns.of(family).ofEarlyInfo().map(early -> new Declared(early, file, mainMets))
          : Optional.of(this);
    }
  }
}
