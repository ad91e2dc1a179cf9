package org.dmftools.document;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.pack.PackageRoot;
import org.jspecify.annotations.Nullable;

/**
 * Leaves alone the files that look like ours but lie where the DMF for monographs does not apply.
 */
final class Surroundings {
  private Surroundings() {}

  /**
   * The kind of a file in its place; {@code askedFor} says that a person named it to be checked.
   */
  static DocumentKind settle(DocumentKind kind, @Nullable Path file, boolean askedFor) {
    if (file == null
        || kind == DocumentKind.FOREIGN
        || kind == DocumentKind.MAIN_METS
        || kind == DocumentKind.MODS) {
      return kind;
    }
    String name = String.valueOf(file.getFileName());
    Optional<PackageRoot> root = PackageRoot.around(file);
    if (root.isPresent()) {
      return root.get().otherStandard() && !name.equals(root.get().mets())
          ? DocumentKind.FOREIGN
          : kind;
    }
    // ALTO is used all over the world, so outside a package only its name shows that it is ours.
    boolean ours =
        kind != DocumentKind.ALTO || askedFor || name.toLowerCase(Locale.ROOT).startsWith("alto");
    return ours ? kind : DocumentKind.FOREIGN;
  }
}
