package org.dmftools.rule.file;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.FileGroupText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.xml.XmlElement;

/** A {@code fileGrp} has the ID of the kind of files that their paths show (DMF 7.5.1). */
public final class FileGroup implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.IDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    IdIndex index = context.document().ids();
    Set<FileRole> given = EnumSet.noneOf(FileRole.class);
    Map<XmlElement, List<MetsFile>> groups =
        mets.files().stream()
            .collect(
                Collectors.groupingBy(MetsFile::group, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (group, files) -> {
          FileRole named = FileRole.ofGroupId(group.get("ID")).orElse(null);
          FileRole role = sharedRole(files).orElse(named);
          if (role == null || index.element(role.groupId()) != null || !given.add(role)) {
            return;
          }
          if (named == null || named == role) {
            // The table refuses such an ID, and only the content tells which is meant.
            Hints.value(context, group, "ID", role.groupId(), true);
          } else if (index.definitions().getOrDefault(group.get("ID"), List.of()).size() > 1) {
            context
                .report(
                    Places.mark(group),
                    FileGroupText.other(group.get("ID"), role.label(), role.groupId()))
                .fix(Fixes.setAttribute(group, "ID", role.groupId(), false))
                .asCause();
          }
        });
  }

  private static Optional<FileRole> sharedRole(List<MetsFile> files) {
    List<Optional<FileRole>> byPath =
        files.stream().map(file -> FileRole.ofPath(file.path())).distinct().toList();
    return byPath.size() == 1 ? byPath.get(0) : Optional.empty();
  }
}
