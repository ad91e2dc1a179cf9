package org.dmftools.standard;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.DataNode;
import org.dmftools.standard.FamilyFiles.Shelf;

/**
 * The files that make up a table in one version. An audit validates all their rows at once, also
 * those of variants that are not in force and those that a later file overrides.
 */
final class TableSource {
  private final String name;

  /** The patched files, the most general first. */
  private final List<DataNode> chain = new ArrayList<>();

  private final DataNode head;
  private final List<String> variantNames;

  TableSource(Family family, Delta delta, String name) {
    this.name = name;
    List<String> names = new ArrayList<>(List.of(name));
    DataNode file = delta.patched(Shelf.TABLES, name);
    chain.add(file);
    while (file.find("extends").isPresent()) {
      DataNode base = file.get("extends");
      if (names.contains(family.files().require(Shelf.TABLES, base))) {
        throw base.fault("the tables extend each other in a circle");
      }
      names.add(base.text());
      file = delta.patched(Shelf.TABLES, base.text());
      chain.add(0, file);
    }
    head =
        chain.stream()
            .map(each -> each.without(List.of("rows", "variants")))
            .reduce(DataNode::patchedWith)
            .orElseThrow();
    variantNames = head.texts("variantNames");
    if (family.files().isAudited()) {
      audit(names, family, delta);
    }
  }

  private void audit(List<String> names, Family family, Delta delta) {
    Amendments amendments = new Amendments();
    for (String each : names) {
      delta
          .layers(Shelf.TABLES, each)
          .forEach(layer -> validate(layer, family.files(), amendments));
    }
    amendments.requireAllStated();
  }

  private void validate(DataNode file, FamilyFiles files, Amendments amendments) {
    file.only("extends", "namespace", "root", "clause", "variantNames", "rows", "variants");
    List<DataNode> rows = new ArrayList<>(file.members("rows"));
    for (DataNode variant : file.members("variants")) {
      variant.keyOneOf(variantNames, "variant");
      rows.addAll(variant.members());
    }
    for (DataNode row : rows) {
      String path = RowPaths.withPlainAncestors(row);
      amendments.noteRow(path, row);
      if (!row.isNull()) {
        RowFields.read(row, files);
        row.members("values").forEach(value -> amendments.noteValue(RowPaths.plain(path), value));
      }
    }
  }

  String name() {
    return name;
  }

  /** The keys that a table inherits whole: its namespace, root and clause. */
  DataNode head() {
    return head;
  }

  List<String> variantNames() {
    return variantNames;
  }

  RowSource rows(List<String> variants) {
    if (!variantNames.containsAll(variants)) {
      throw head.fault(
          "the table " + name + " has the variants " + variantNames + ", not " + variants);
    }
    RowSource root = new RowSource(head);
    for (DataNode file : chain) {
      root.apply(file.members("rows"));
      for (String variant : variants) {
        file.find("variants").ifPresent(all -> root.apply(all.members(variant)));
      }
    }
    return root;
  }
}
