package org.dmftools.rule.pack;

import java.util.HashSet;
import java.util.Set;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackagePathText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.WrittenPaths;
import org.dmftools.xml.XmlValue;

/** A path leads out of the package, is written in another case, or ends at no ordinary file. */
public record PackagePath(Scope scope) implements CheckInPackage {
  @Override
  public void run(CheckContext context, PackageView pack) {
    WrittenPaths paths = WrittenPaths.of(context, pack);
    Set<String> foldersWithCapitals = new HashSet<>();
    for (WrittenPaths.Entry entry : paths.entries()) {
      String path = entry.path();
      PackageFile file = entry.found();
      if (path == null) {
        context
            .report(entry.span(), PackagePathText.outside(entry.written()))
            .clause(paths.clause());
      } else if (file != null && !file.path().equals(path)) {
        boolean lowerCase = file.path().equals(PathInPackage.fold(file.path()));
        // Capitals on disk are a fault of the name, which a whole check reports as such.
        if (lowerCase || (!pack.isWhole() && foldersWithCapitals.add(file.folder()))) {
          Draft draft =
              context
                  .report(entry.span(), PackagePathText.caseText(path, file.path()))
                  .clause(paths.clause());
          XmlValue node = entry.node();
          if (lowerCase && node != null) {
            draft.fix(
                Fixes.changeValue(
                    context, node, PathInPackage.writtenLike(entry.written(), file.path()), true));
          }
        }
      }
    }
  }

  /** A link or a special file is never read. */
  static void checkOrdinary(PackageFile file, FileFaults faults) {
    if (!file.regular()) {
      faults.add(file.path(), PackagePathText::notAFile);
    }
  }

  /** The same fault, as the reason for refusing a command. */
  public static Message notAFile(PackageFile file) {
    return PackagePathText.notAFile(file.path()).message();
  }
}
