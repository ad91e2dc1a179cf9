package org.dmftools.rule.name;

import java.util.List;
import org.dmftools.catalog.NamePackageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;

/** The package's folder is named after its URN:NBN or UUID (DMF 6). */
public final class NamePackage implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    String name = pack.root().name();
    List<String> allowed = pack.allowedNames();
    if (!allowed.isEmpty() && !allowed.contains(PathInPackage.fold(name))) {
      PackageFolder folder = PackageFolder.of(context, pack);
      String written = folder.top().valueAt("packageid");
      context.report(
          folder.nameAnchor(),
          NamePackageText.identifier(name, allowed.contains(written) ? written : allowed.get(0)));
    }
  }
}
