package org.dmftools.rule.name;

import org.dmftools.catalog.NameFolderText;
import org.dmftools.document.FileRole;
import org.dmftools.pack.PackageFile;
import org.dmftools.rule.support.pack.FileFaults;

/** A page file lies in the folder of its kind (DMF 5). */
public final class NameFolder {

  private NameFolder() {}

  /** Says whether the file passes. */
  static boolean check(PackageFile file, FileRole role, FileFaults faults) {
    boolean inPlace = file.folder().equalsIgnoreCase(role.folder());
    if (!inPlace) {
      faults.add(file.path(), paths -> NameFolderText.other(paths, role.folder()));
    }
    return inPlace;
  }
}
