package org.dmftools.standard;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.DataNode;

/** Finds an amendment of a row or value that no file states, which is what a misspelt one is. */
final class Amendments {
  private final Set<String> stated = new HashSet<>();
  private final Map<String, DataNode> amended = new LinkedHashMap<>();

  /** A row is removed by {@code null}. */
  void noteRow(String path, DataNode row) {
    note(path, row, row.isNull());
  }

  /** A value is removed by {@code null}, and altered by an object that does not describe it. */
  void noteValue(String list, DataNode value) {
    boolean altered = value.isObject() && !value.has("name") && !value.has("text");
    note(list + "=" + value.key(), value, value.isNull() || altered);
  }

  private void note(String name, DataNode node, boolean amends) {
    if (amends) {
      amended.putIfAbsent(name, node);
    } else {
      stated.add(name);
    }
  }

  void requireAllStated() {
    amended.forEach(
        (name, node) -> {
          if (!stated.contains(name)) {
            throw node.fault(
                node.isNull()
                    ? "it removes something that is not there"
                    : "a new value needs a \"name\" or a \"text\"");
          }
        });
  }
}
