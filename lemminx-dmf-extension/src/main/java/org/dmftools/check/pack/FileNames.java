package org.dmftools.check.pack;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.InfoPackageidText;
import org.dmftools.catalog.NameCaseText;
import org.dmftools.catalog.NameCharactersText;
import org.dmftools.catalog.NamePackageText;
import org.dmftools.catalog.NameText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.document.FileRole;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageView;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The names of the package, its folders and its files (DMF 6). */
final class FileNames {
  private static final Pattern LAWFUL = Pattern.compile("[A-Za-z0-9._-]+");

  private final CheckContext context;
  private final PackageView state;
  private final FolderFindings findings;
  private final @Nullable XmlElement packageId;
  private final Span anchor;
  private final String folder;

  /** The names that the volume's identifiers allow; empty when they are unknown. */
  private final List<String> allowed;

  /** What the name of a file must hold one of, the best first. */
  private final List<String> identifiers;

  FileNames(CheckContext context, PackageView state, XmlElement top, FolderFindings findings) {
    this.context = context;
    this.state = state;
    this.findings = findings;
    packageId = top.first("packageid");
    anchor = packageId == null ? top.nameSpan() : packageId.mark();
    folder = state.root().name();
    allowed = state.mets().map(MetsSummary::packageNames).orElse(List.of());
    List<String> used =
        Stream.of(folder, top.valueAt("packageid"))
            .filter(name -> !name.isEmpty())
            .map(PackagePath::fold)
            .toList();
    List<String> right = used.stream().filter(allowed::contains).toList();
    identifiers = right.isEmpty() ? Stream.concat(allowed.stream(), used.stream()).toList() : right;
  }

  void check(List<PackageFile> members) {
    packageName();
    Set<String> folders = new HashSet<>();
    for (PackageFile file : members) {
      MetsSummary.Recorded recorded = state.recorded(file.path());
      FileRole role = recorded == null || recorded.role() == null ? file.role() : recorded.role();
      if (state.root().isOwnFile(file.path())) {
        ownFile(file);
      } else if (role != null) {
        if (!file.folder().equalsIgnoreCase(role.folder())) {
          findings.add("name.folder.other", file.path(), Severity.ERROR, role.folder());
        } else if (!file.folder().equals(role.folder()) && folders.add(file.folder())) {
          findings.add("name.case.folder", file.folder());
        }
        // DMF 5 allows master copies in other formats, though DMF 6 knows only .jp2.
        boolean otherFormat =
            file.isImage() && PackagePath.fold(file.name()).startsWith(role.prefix());
        fileName(
            file,
            role.prefix(),
            role.extension(),
            "_0001",
            otherFormat ? Severity.WARNING : Severity.ERROR);
      }
    }
  }

  private void ownFile(PackageFile file) {
    if (file.path().equals(state.root().md5())) {
      // The example in DMF 6 has no prefix.
      fileName(file, "md5_", ".md5", "", Severity.WARNING);
    } else {
      fileName(
          file,
          file.path().equals(state.root().info()) ? "info_" : "mets_",
          ".xml",
          "",
          Severity.ERROR);
    }
  }

  private void fileName(
      PackageFile file, String prefix, String extension, String number, Severity ofAffixes) {
    String name = PackagePath.fold(file.name());
    String word = prefix.substring(0, prefix.length() - 1);
    String example = prefix + identifiers.get(0) + number + extension;
    if (!LAWFUL.matcher(file.name()).matches()) {
      findings.add("name.characters.file", file.path());
    } else if (!name.startsWith(word) || !name.endsWith(extension)) {
      findings.add(
          "name.form.affixes", file.path(), ofAffixes, NameText.affixes(word, extension, example));
    } else if (identifiers.stream().noneMatch(name::contains)) {
      // DMF 5 itself calls two of the files info.xml and mets.xml.
      findings.add(
          "name.form.identifier",
          file.path(),
          name.equals(word + extension) ? Severity.WARNING : Severity.ERROR,
          example);
    } else if (!name.equals(file.name())) {
      findings.add("name.case.file", file.path());
    }
  }

  private void packageName() {
    String written = packageId == null ? "" : packageId.value();
    boolean folderIsRight = allowed.contains(folder);
    if (!allowed.isEmpty() && !allowed.contains(PackagePath.fold(folder))) {
      context.report(
          anchor,
          NamePackageText.identifier(folder, allowed.contains(written) ? written : allowed.get(0)));
    } else if (!LAWFUL.matcher(folder).matches()) {
      context.report(anchor, NameCharactersText.file(folder));
    } else if (!folder.equals(PackagePath.fold(folder))) {
      context.report(anchor, NameCaseText.folder(folder));
    } else if (packageId != null
        && !written.isEmpty()
        && !written.equals(folder)
        && !context.isReported(anchor)) {
      context
          .report(anchor, InfoPackageidText.differs(written, folder))
          .fix(Fixes.changeValue(context, packageId, folder, folderIsRight));
    }
  }
}
