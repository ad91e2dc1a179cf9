package org.dmftools.rule.name;

import org.dmftools.catalog.NameCaseText;
import org.dmftools.catalog.NamePackageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;

/** Names are in lower case (DMF 6). As a check, it takes the package's own name. */
public final class NameCase implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    String name = pack.root().name();
    if (NameCharacters.isLawful(name) && hasCapitals(name)) {
      Span anchor = PackageFolder.of(context, pack).nameAnchor();
      context
          .report(anchor, NameCaseText.folder(name))
          .unless(Prior.at(anchor).of(NamePackageText.rule()));
    }
  }

  static void checkPageFolder(String folder, FileFaults faults) {
    if (hasCapitals(folder)) {
      faults.add(folder, NameCaseText::folder);
    }
  }

  static void checkFile(PackageFile file, FileFaults faults) {
    if (hasCapitals(file.name())) {
      faults.add(file.path(), NameCaseText::file);
    }
  }

  private static boolean hasCapitals(String name) {
    return !name.equals(PathInPackage.fold(name));
  }
}
