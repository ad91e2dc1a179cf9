package org.dmftools.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.NotChecked;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.Packages;

/** The one package that a command is given. */
final class NamedPackage {
  private NamedPackage() {}

  /** By its folder, or by any file in it. */
  static PackageRoot at(Path path) {
    if (NotChecked.isArchive(path) && !Files.isDirectory(path)) {
      throw new RefusalException(PackageText.passedOver(path, PackageText.skipArchive()));
    }
    if (!Files.exists(path)) {
      throw new RefusalException(PackageText.unchecked(path, PackageText.causeAbsent()));
    }
    return (Files.isDirectory(path) ? Packages.ON_DISK.at(path) : Packages.ON_DISK.around(path))
        .orElseThrow(() -> new RefusalException(PackageText.notInPackage(path)));
  }
}
