package org.dmftools.rule.pack;

import org.dmftools.catalog.PackageStrayText;
import org.dmftools.catalog.Severity;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;

/** An ordinary file that the package has no place for. */
public final class PackageStray {

  private PackageStray() {}

  static void check(PackageFile file, PackageView pack, PackageFolder folder, FileFaults faults) {
    if (!file.regular() || !pack.isStray(file)) {
      return;
    }
    // A listed extra file breaks no list, and only the page folders are closed to it.
    boolean tolerable = folder.isListed(file.path()) && file.role() == null;
    faults.add(
        file.path(),
        tolerable ? Severity.WARNING : Severity.ERROR,
        file.role() != null && !file.folder().isEmpty()
            ? PackageStrayText::pageFile
            : PackageStrayText::other);
  }
}
