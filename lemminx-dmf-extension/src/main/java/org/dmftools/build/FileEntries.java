package org.dmftools.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** New entries of the {@code fileSec} (DMF 7.5.1), by the rows or like a neighbour. */
public final class FileEntries {
  /** What a file has in common with the others of its group. */
  private static final Set<String> SHARED = Set.of("MIMETYPE", "CHECKSUMTYPE", "USE");

  private static final String BY_PATH = "URL";

  private FileEntries() {}

  /** Where the file of the page with that number, from 1, lies in a package (DMF 5 and 6). */
  public static String path(FileRole role, String packageName, int number) {
    return role.folder()
        + "/"
        + IdIndex.numbered(role.prefix() + packageName + "_", number)
        + role.extension();
  }

  static String id(FileRole role, int number) {
    return IdIndex.numbered(role.name() + "_", number);
  }

  /** The {@code fileSec} with a group for each role, whose files are in the order of the pages. */
  static NewElement section(Standard standard, Map<FileRole, List<FileFacts>> files) {
    NewElement section = new NewElement(Namespaces.METS, "fileSec");
    files.forEach((role, own) -> section.add(group(standard.table("mets/main"), role, own)));
    return section;
  }

  private static NewElement group(Table table, FileRole role, List<FileFacts> files) {
    String path = "fileSec/fileGrp[@ID=" + role.groupId() + "]";
    NewElement group = required("fileGrp", table.row(path), Map.of("ID", role.groupId()));
    for (int number = 1; number <= files.size(); number++) {
      FileFacts file = files.get(number - 1);
      group.add(
          required(
                  "file",
                  table.row(path + "/file"),
                  own(id(role, number), Integer.toString(number), file))
              .add(location(BY_PATH, file.path())));
    }
    return group;
  }

  /** An empty group, named as in the main METS. */
  public static NewElement emptyGroup(Standard standard, FileRole role) {
    return group(standard.table("mets/main"), role, List.of());
  }

  /** An entry with the attributes that the main METS demands of a file of that kind. */
  public static NewElement entry(
      Standard standard, FileRole role, String id, String sequence, FileFacts file) {
    Row row = standard.table("mets/main").row("fileSec/fileGrp[@ID=" + role.groupId() + "]/file");
    return required("file", row, own(id, sequence, file)).add(location(BY_PATH, file.path()));
  }

  /** An element with the attributes that its row demands: those given, or as the row fixes them. */
  private static NewElement required(String name, Row row, Map<String, String> given) {
    NewElement element = new NewElement(Namespaces.METS, name);
    row.attributes().stream()
        .filter(Row::isRequired)
        .forEach(
            attribute ->
                element.attribute(
                    attribute.name(),
                    given.getOrDefault(attribute.name(), Skeletons.valueFor(attribute))));
    return element;
  }

  /** The entry of a file, with the attributes that another of its group has. */
  public static NewElement like(XmlElement model, String id, String sequence, FileFacts file) {
    Map<String, String> own = own(id, sequence, file);
    NewElement entry = new NewElement(Namespaces.METS, "file");
    for (XmlAttribute attribute : model.attributes()) {
      String name = attribute.name();
      if (own.containsKey(name) || SHARED.contains(name)) {
        entry.attribute(name, own.getOrDefault(name, attribute.value()));
      }
    }
    XmlElement location = model.first("FLocat");
    return entry.add(location(location == null ? BY_PATH : location.get("LOCTYPE"), file.path()));
  }

  /** A copy of a group's last entry, counted on by one, without what only the new file can tell. */
  static NewElement following(XmlElement last, String id) {
    return countedOn(last, FileFacts.unmeasured("").attributes()).attribute("ID", id);
  }

  private static NewElement countedOn(XmlElement model, Map<String, String> own) {
    NewElement copy = new NewElement(model.namespace(), model.name());
    for (XmlAttribute attribute : model.attributes()) {
      String name = attribute.name();
      boolean counts = name.equals("SEQ") || name.equals("xlink:href");
      copy.attribute(
          name,
          counts
              ? NameCounting.next(attribute.value())
              : own.getOrDefault(name, attribute.value()));
    }
    model.children("FLocat").forEach(location -> copy.add(countedOn(location, own)));
    return copy;
  }

  private static Map<String, String> own(String id, String sequence, FileFacts file) {
    Map<String, String> own = new HashMap<>(file.attributes());
    own.putAll(Map.of("ID", id, "SEQ", sequence));
    return own;
  }

  private static NewElement location(String type, String path) {
    return new NewElement(Namespaces.METS, "FLocat")
        .attribute("LOCTYPE", type)
        .attribute("xlink:href", path);
  }
}
