package org.dmftools.rule.name;

import java.util.HashSet;
import java.util.Set;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.FileRole;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.jspecify.annotations.Nullable;

/** Walks a package's files for the rules about their names. A name gets the first finding only. */
public final class FileNames implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    PackageFolder folder = PackageFolder.of(context, pack);
    NameForm form = new NameForm(pack, folder);
    FileFaults faults = new FileFaults();
    Set<String> pageFolders = new HashSet<>();
    for (PackageFile file : folder.members()) {
      boolean own = pack.root().isOwnFile(file.path());
      FileRole role = own ? null : roleOf(file, pack);
      if (role != null && NameFolder.check(file, role, faults) && pageFolders.add(file.folder())) {
        NameCase.checkPageFolder(file.folder(), faults);
      }
      if ((own || role != null)
          && NameCharacters.checkFile(file, faults)
          && form.check(file, role, faults)) {
        NameCase.checkFile(file, faults);
      }
    }
    faults.report(context, folder);
  }

  /** The main METS knows best what a file is. */
  private static @Nullable FileRole roleOf(PackageFile file, PackageView pack) {
    MetsSummary.Recorded recorded = pack.recorded(file.path());
    return recorded == null || recorded.role() == null ? file.role() : recorded.role();
  }
}
