package org.dmftools.detection;

import java.util.Optional;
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
    /** Empty unless the tree is an info.xml that states a version. */
    public static Optional<Declared> in(XmlTree tree, String file) {
      XmlElement root = tree.root();
      return root == null
              || !root.name().equals("info")
              || root.valueAt("metadataversion").isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Declared(root.valueAt("metadataversion"), file, root.valueAt("mainmets")));
    }
  }
}
