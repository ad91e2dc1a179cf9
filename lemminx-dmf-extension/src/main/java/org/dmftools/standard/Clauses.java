package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Rule;

/** What a family's findings cite. */
final class Clauses {
  private final Supplier<Map<String, String>> byRule;

  /** Replacements by the start of the clause that they replace; a longer start comes first. */
  private final Map<String, String> instead = new TreeMap<>(Comparator.reverseOrder());

  Clauses(FamilyFiles files, List<DataNode> replacements) {
    byRule = Suppliers.memoize(() -> read(files));
    replacements.forEach(each -> instead.put(each.key(), each.text()));
    for (DataNode each : replacements) {
      // A row's clause is cited once by the table and once more by the finding.
      if (!cite(each.text()).equals(each.text())) {
        throw each.fault("the replacement would be replaced in its turn");
      }
    }
  }

  String of(Rule rule) {
    return byRule.get().getOrDefault(rule.code(), "");
  }

  String cite(String clause) {
    for (Map.Entry<String, String> entry : instead.entrySet()) {
      if (clause.startsWith(entry.getKey())) {
        return entry.getValue();
      }
    }
    return clause;
  }

  private static Map<String, String> read(FamilyFiles files) {
    Map<String, String> clauses = new HashMap<>();
    for (DataNode each : files.common("clauses").patchedWith(files.own("clauses")).members()) {
      clauses.put(codeOf(each), each.text());
    }
    return clauses;
  }

  /** The rule code that is a node's key. */
  static String codeOf(DataNode node) {
    return Catalog.findRule(node.key())
        .orElseThrow(() -> node.fault("there is no such rule"))
        .code();
  }
}
