package org.dmftools.rule.pack;

import java.util.HashSet;
import java.util.Set;
import org.dmftools.catalog.PackageMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.WrittenPaths;

/** A path names no file of the package. Each cause is reported once. */
public record PackageMissing(Scope scope) implements CheckInPackage {
  @Override
  public void run(CheckContext context, PackageView pack) {
    WrittenPaths paths = WrittenPaths.of(context, pack);
    Set<String> causes = new HashSet<>();
    for (WrittenPaths.Entry entry : paths.entries()) {
      String path = entry.path();
      if (path == null
          || entry.found() != null
          || pack.listing().mayHide(path)
          || paths.isMissedElsewhere().test(path)) {
        continue;
      }
      String folder = PathInPackage.folderOf(path);
      boolean wholeFolder = !folder.isEmpty() && !pack.listing().hasFilesIn(folder);
      if (causes.add(PathInPackage.fold(wholeFolder ? folder + "/" : path))) {
        context
            .report(
                entry.span(),
                wholeFolder ? PackageMissingText.folder(folder) : PackageMissingText.file(path))
            .clause(paths.clause());
      }
    }
  }
}
