package org.dmftools.check.pack;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.PackageContentText;
import org.dmftools.catalog.PackageIncompleteText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/**
 * What lies in the package's folder and should not, or is not listed. The findings stand in
 * info.xml, or in the main METS of a package that has none.
 */
public final class FolderCheck implements Check {
  @Override
  public void run(CheckContext context) {
    PackageView state = context.analysis().pack();
    XmlElement top = context.document().tree().root();
    String host = state == null ? null : state.root().host();
    if (state == null
        || top == null
        || host == null
        || !host.equals(state.root().pathOf(context.document()))) {
      return;
    }
    FolderFindings findings = new FolderFindings(context, top);
    if (!state.root().infoIsOurs()) {
      ownFiles(context, state.root(), top.nameSpan());
    }
    List<PackageFile> members = new ArrayList<>();
    for (PackageFile file : state.listing().files()) {
      if (!file.regular()) {
        findings.add("package.path.not-a-file", file.path());
      } else if (isStray(state, file)) {
        // A listed extra file breaks no list, and only the page folders are closed to it.
        boolean tolerable = findings.isListed(file.path()) && file.role() == null;
        findings.add(
            file.role() != null && !file.folder().isEmpty()
                ? "package.stray.page-file"
                : "package.stray.other",
            file.path(),
            tolerable ? Severity.WARNING : Severity.ERROR);
      } else {
        members.add(file);
      }
    }
    findings.addUnlisted(members);
    state
        .listing()
        .litter()
        .keySet()
        .forEach(path -> findings.add("package.litter.leftover", path));
    state
        .listing()
        .settings()
        .forEach(path -> findings.add("package.litter.settings", path, Severity.HINT));
    new FileNames(context, state, top, findings).check(members);
    findings.report();
  }

  private static void ownFiles(CheckContext context, PackageRoot root, Span span) {
    if (root.info() == null) {
      context.report(span, PackageIncompleteText.info());
    } else {
      context.report(span, PackageContentText.info(root.info()));
    }
    if (root.md5() == null) {
      context.report(span, PackageIncompleteText.md5());
    }
  }

  /** Whether it is neither one of the three own files nor named by the main METS. */
  static boolean isStray(PackageView state, PackageFile file) {
    if (state.root().isOwnFile(file.path())) {
      return false;
    }
    if (state.mets().isEmpty()) {
      return file.role() == null;
    }
    // Of two paths that differ only in case, the METS names one.
    return state.recorded(file.path()) == null
        || !file.equals(state.listing().find(PackagePath.fold(file.path())));
  }
}
