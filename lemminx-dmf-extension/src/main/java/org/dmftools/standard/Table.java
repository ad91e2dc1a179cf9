package org.dmftools.standard;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dmftools.catalog.RuleFiles;

/** One table of the standard, resolved for a version and for the variants in force. */
public final class Table {
  private final Profile profile;
  private final String name;
  private final String namespace;
  private final Row root;
  private final Map<String, Row> byPath = new ConcurrentHashMap<>();

  Table(Profile profile, String name, List<String> variants) {
    this.profile = profile;
    this.name = name;
    JsonObject head = new JsonObject();
    RowSource source = new RowSource();
    for (JsonObject file : chain(profile, name)) {
      Stream.of("namespace", "root", "clause")
          .filter(file::has)
          .forEach(key -> head.add(key, file.get(key)));
      source.apply(RuleFiles.object(file, "rows"));
      variants.forEach(
          variant -> source.apply(RuleFiles.object(RuleFiles.object(file, "variants"), variant)));
    }
    namespace = RuleFiles.string(head, "namespace", "");
    root =
        new Row(
            this, RuleFiles.string(head, "root", ""), source, RuleFiles.string(head, "clause", ""));
  }

  /** The files that make up a table, the most general first. */
  private static List<JsonObject> chain(Profile profile, String name) {
    JsonObject file = profile.patchedFile("tables", name);
    String base = RuleFiles.string(file, "extends");
    List<JsonObject> files = base == null ? new ArrayList<>() : chain(profile, base);
    files.add(file);
    return files;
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
    for (String step : RowSource.steps(path)) {
      row =
          row.flatMap(
              parent ->
                  (step.startsWith("@") ? parent.attributes() : parent.children())
                      .stream().filter(child -> child.step().equals(step)).findFirst());
    }
    return row;
  }

  Profile profile() {
    return profile;
  }
}
