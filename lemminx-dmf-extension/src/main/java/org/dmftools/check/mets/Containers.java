package org.dmftools.check.mets;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.FileGroupText;
import org.dmftools.catalog.StructureTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A file group, a file or a map whose ID or type is wrong is known by its content. */
final class Containers {
  private Containers() {}

  static void check(CheckContext context, Mets mets) {
    Set<FileRole> given = EnumSet.noneOf(FileRole.class);
    mets.files().stream()
        .collect(Collectors.groupingBy(MetsFile::group, LinkedHashMap::new, Collectors.toList()))
        .forEach((group, files) -> checkGroup(context, group, files, given));
    mets.files().forEach(file -> confirmMimeType(context, file));
    checkMap(context, mets, mets.physicalMap(), "PHYSICAL");
    checkMap(context, mets, mets.logicalMap(), "LOGICAL");
  }

  private static void checkGroup(
      CheckContext context, XmlElement group, List<MetsFile> files, Set<FileRole> given) {
    List<Optional<FileRole>> byPath =
        files.stream().map(file -> FileRole.ofPath(pathOf(file))).distinct().toList();
    FileRole named = FileRole.ofGroupId(group.get("ID")).orElse(null);
    FileRole role = byPath.size() == 1 ? byPath.get(0).orElse(named) : named;
    if (role == null
        || context.document().ids().element(role.groupId()) != null
        || !given.add(role)) {
      return;
    }
    if (named == null || named == role) {
      Hints.value(context, group, "ID", role.groupId(), true);
    } else if (context
            .document()
            .ids()
            .definitions()
            .getOrDefault(group.get("ID"), List.of())
            .size()
        > 1) {
      context
          .report(
              Findings.mark(group),
              FileGroupText.other(group.get("ID"), role.label(), role.groupId()))
          .fix(Fixes.setAttribute(group, "ID", role.groupId(), false))
          .asCause();
    }
  }

  private static void confirmMimeType(CheckContext context, MetsFile file) {
    FileRole role = file.role();
    if (role != null
        && context.isReported(file.element().startTagSpan())
        && pathOf(file).toLowerCase(Locale.ROOT).endsWith(role.extension())) {
      Row fileRow = context.analysis().bindings().rowOf(file.element());
      Row row = fileRow == null ? null : fileRow.attribute("MIMETYPE");
      String fixed = row == null ? null : row.fixedValue();
      if (fixed != null) {
        Hints.value(context, file.element(), "MIMETYPE", fixed, true);
      }
    }
  }

  private static String pathOf(MetsFile file) {
    XmlAttribute href = file.href();
    return href == null ? "" : href.value();
  }

  private static void checkMap(
      CheckContext context, Mets mets, @Nullable XmlElement map, String type) {
    if (map != null) {
      Hints.value(context, map, "TYPE", type, true);
      return;
    }
    List<XmlElement> maps = mets.root().children("structMap");
    for (XmlElement other : maps) {
      XmlAttribute written = other.attribute("TYPE");
      if (written != null
          && maps.size() > 1
          && other.get("LABEL").toUpperCase(Locale.ROOT).startsWith(type)) {
        context
            .report(
                written.mark(), StructureTypeText.map(written.value(), other.get("LABEL"), type))
            .fix(Fixes.changeValue(context, written, type, false))
            .asCause();
        return;
      }
    }
  }
}
