package org.dmftools.rule.info;

import org.dmftools.catalog.InfoPackageidText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.XmlElement;

/** {@code packageid} is the name of the package's folder, unless that name is itself wrong. */
public final class InfoPackageid implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    XmlElement packageId = PackageFolder.of(context, pack).top().first("packageid");
    String folder = pack.root().name();
    if (packageId != null && !packageId.value().isEmpty() && !packageId.value().equals(folder)) {
      context
          .report(packageId.mark(), InfoPackageidText.differs(packageId.value(), folder))
          .unless(Prior.in(packageId.mark()))
          .fix(Fixes.changeValue(context, packageId, folder, pack.allowedNames().contains(folder)));
    }
  }
}
