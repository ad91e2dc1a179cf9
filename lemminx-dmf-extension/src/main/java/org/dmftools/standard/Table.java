package org.dmftools.standard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.DataNode;

/** One table of the standard, resolved for a version and for the variants in force. */
public final class Table {
  private final Standard standard;
  private final String name;
  private final String namespace;
  private final Row root;
  private final Map<String, Row> byPath = new ConcurrentHashMap<>();

  Table(Standard standard, TableSource source, List<String> variants) {
    this.standard = standard;
    name = source.name();
    DataNode head = source.head();
    namespace = head.text("namespace", "");
    root = new Row(this, head.get("root").text(), source.rows(variants), head.text("clause", ""));
    if (standard.family().files().isAudited()) {
      root.audit();
    }
  }

  public String name() {
    return name;
  }

  public String namespace() {
    return namespace;
  }

  public Row root() {
    return root;
  }

  /** The row at a path as the table files write it. */
  public Row row(String path) {
    return byPath.computeIfAbsent(
        path,
        unused ->
            find(path)
                .orElseThrow(() -> new IllegalArgumentException(name + " has no row " + path)));
  }

  public Optional<Row> find(String path) {
    Optional<Row> row = Optional.of(root);
    for (String step : RowPaths.steps(path)) {
      row =
          row.flatMap(
              parent ->
                  (step.startsWith("@") ? parent.attributes() : parent.children())
                      .stream().filter(child -> child.step().equals(step)).findFirst());
    }
    return row;
  }

  Standard standard() {
    return standard;
  }
}
