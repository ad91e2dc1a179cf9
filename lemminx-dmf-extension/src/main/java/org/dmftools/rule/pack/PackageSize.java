package org.dmftools.rule.pack;

import org.dmftools.catalog.PackageSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.support.pack.StaleClaim;

/** A METS records another size than its file has. */
public final class PackageSize implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.METS_CLAIMS;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    for (StaleClaim claim : StaleClaim.allIn(context, pack)) {
      claim.withUnreported(context, (later, stale) -> report(later, pack, stale));
    }
  }

  private static void report(CheckContext context, PackageView pack, StaleClaim stale) {
    PackageFile file = stale.file();
    stale
        .firstOwn(stale.sizes(), MetsSummary.Recorded::size, context, pack)
        .ifPresent(
            size ->
                stale.report(
                    context,
                    pack,
                    size,
                    remedy ->
                        PackageSizeText.differs(file.path(), file.size(), size.value(), remedy)));
  }
}
