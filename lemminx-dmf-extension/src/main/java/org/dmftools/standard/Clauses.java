package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Rule;
import org.jspecify.annotations.Nullable;

/** What a family's findings cite. */
final class Clauses {
  private final Supplier<Map<String, String>> byRule;

  /** Replacements by the start of the clause that they replace; a longer start comes first. */
  private final Map<String, String> instead = new TreeMap<>(Comparator.reverseOrder());

  private final @Nullable Family primary;

  Clauses(FamilyFiles files, List<DataNode> replacements, @Nullable Family primary) {
    this.primary = primary;
    byRule = Suppliers.memoize(() -> read(files));
    replacements.forEach(each -> instead.put(each.key(), each.text()));
    for (DataNode each : replacements) {
      // A row's clause is cited once by the table and once more by the finding.
      if (!cite(each.text()).equals(each.text())) {
        throw each.fault("the replacement would be replaced in its turn");
      }
    }
  }

  /** The family's own clause, else what it cites instead of the primary family's. */
  String of(Rule rule) {
    String own = byRule.get().get(rule.code());
    if (own != null) {
      return own;
    }
    return primary == null ? "" : replacement(primary.clause(rule)).orElse("");
  }

  String cite(String clause) {
    return replacement(clause).orElse(clause);
  }

  private Optional<String> replacement(String clause) {
    if (instead.isEmpty()) {
      return Optional.empty();
    }
    for (Map.Entry<String, String> entry : instead.entrySet()) {
      if (clause.startsWith(entry.getKey())) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  private static Map<String, String> read(FamilyFiles files) {
    Map<String, String> clauses = new HashMap<>();
    for (DataNode each : files.common("clauses").patchedWith(files.own("clauses")).members()) {
      clauses.put(files.requireRule(each), each.text());
    }
    return clauses;
  }
}
