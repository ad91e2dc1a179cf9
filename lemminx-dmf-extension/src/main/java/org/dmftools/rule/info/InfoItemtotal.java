package org.dmftools.rule.info;

import org.dmftools.catalog.InfoItemtotalText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.Claim;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.XmlAttribute;

/** {@code itemtotal} is the number of files. */
public final class InfoItemtotal implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.INFO;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    ItemList list = ItemList.in(context.document()).orElse(null);
    XmlAttribute total =
        list == null
            ? null
            : list.element()
                .attribute(InfoAttributes.name(context.standard(), "itemlist", "itemtotal"));
    if (list == null || total == null) {
      return;
    }
    int onDisk = pack.listing().files().size();
    int count = list.items().size();
    // When it fits either number, the finding on the missing or the extra item says it all.
    if (!Claim.isSize(total.value(), onDisk) && !Claim.isSize(total.value(), count)) {
      context
          .report(total.mark(), InfoItemtotalText.differs(total.value(), count, onDisk))
          .unless(Prior.in(total.span()))
          .fix(Fixes.changeValue(context, total, Integer.toString(count), count == onDisk));
    }
  }
}
