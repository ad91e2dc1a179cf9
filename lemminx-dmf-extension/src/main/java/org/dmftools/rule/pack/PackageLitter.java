package org.dmftools.rule.pack;

import org.dmftools.catalog.PackageLitterText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;

/** Backups, thumbnails and settings are not delivered. */
public final class PackageLitter implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    FileFaults faults = new FileFaults();
    pack.listing().litter().keySet().forEach(path -> faults.add(path, PackageLitterText::leftover));
    pack.listing()
        .settings()
        .forEach(path -> faults.add(path, Severity.HINT, PackageLitterText::settings));
    faults.report(context, PackageFolder.of(context, pack));
  }
}
