package org.dmftools.rule.info;

import org.dmftools.catalog.InfoFileNameText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.OwnFile;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.XmlElement;

/** info.xml names the main METS and the MD5 file as they are called. */
public final class InfoFileName implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.INFO;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    for (OwnFile own : OwnFile.values()) {
      XmlElement element = own.elementIn(context.document());
      String actual = own.nameIn(pack.root());
      if (element == null || actual == null || element.value().isEmpty()) {
        continue;
      }
      String written = element.value();
      String path = PathInPackage.parse(written);
      if (!actual.equals(path)) {
        context
            .report(
                element.mark(),
                switch (own) {
                  case MAIN_METS -> InfoFileNameText.mets(written, actual);
                  case MD5 -> InfoFileNameText.md5(written, actual);
                })
            .unless(Prior.in(element.valueSpan()))
            .fix(
                Fixes.changeValue(
                    context,
                    element,
                    PathInPackage.writtenLike(written, actual),
                    actual.equalsIgnoreCase(path)));
      }
    }
  }
}
