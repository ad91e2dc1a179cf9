package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The parts of a main METS as the validator finds them: the first of each, by exact values. */
record MainMetsParts(
    XmlElement root, @Nullable XmlElement logicalMap, @Nullable XmlElement physicalMap) {
  static MainMetsParts of(Mets mets) {
    XmlElement root = mets.root();
    List<XmlElement> maps = root.children("structMap");
    return new MainMetsParts(root, first(maps, "TYPE", "LOGICAL"), first(maps, "TYPE", "PHYSICAL"));
  }

  /** The top {@code div} of the physical map. */
  @Nullable XmlElement book() {
    return physicalMap == null ? null : physicalMap.first("div");
  }

  List<XmlElement> pages() {
    return physicalMap == null ? List.of() : physicalMap.all("div", "div");
  }

  List<XmlElement> divisions() {
    List<XmlElement> divisions = new ArrayList<>();
    if (logicalMap != null) {
      logicalMap.walk(
          element -> {
            if (element.is(Namespaces.METS, "div")) {
              divisions.add(element);
            }
          });
    }
    return divisions;
  }

  List<XmlElement> groups() {
    return root.all("fileSec", "fileGrp");
  }

  /** The files of each group that is there. */
  Map<FileRole, List<XmlElement>> files() {
    Map<FileRole, List<XmlElement>> files = new EnumMap<>(FileRole.class);
    for (FileRole role : FileRole.values()) {
      XmlElement group = group(role);
      if (group != null) {
        files.put(role, group.children("file"));
      }
    }
    return files;
  }

  @Nullable XmlElement group(FileRole role) {
    return first(groups(), "ID", role.groupId());
  }

  private static @Nullable XmlElement first(List<XmlElement> elements, String name, String value) {
    return elements.stream()
        .filter(each -> Literal.of(each, name).equals(value))
        .findFirst()
        .orElse(null);
  }
}
