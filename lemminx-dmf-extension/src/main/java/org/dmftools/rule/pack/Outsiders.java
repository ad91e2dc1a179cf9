package org.dmftools.rule.pack;

import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;

/** Walks the files that are not members of the package, for the two rules about them. */
public final class Outsiders implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    PackageFolder folder = PackageFolder.of(context, pack);
    if (folder.members().size() == pack.listing().files().size()) {
      return;
    }
    FileFaults faults = new FileFaults();
    for (PackageFile file : pack.listing().files()) {
      PackagePath.checkOrdinary(file, faults);
      PackageStray.check(file, pack, folder, faults);
    }
    faults.report(context, folder);
  }
}
