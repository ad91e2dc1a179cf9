package org.dmftools.rule.element;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dmftools.check.Names;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;

/** The rows that a record does not meet, and need not. */
public final class Omissions {
  private record Omission(Row parent, Row row) {
    String name() {
      return row.isAttribute()
          ? "<"
              + parent.name()
              + " "
              + row.name()
              + "=\""
              + Objects.requireNonNullElse(row.fixedValue(), "…")
              + "\">"
          : Names.of(row);
    }
  }

  private final List<Omission> all = new ArrayList<>();

  public void add(Row parent, Row missing) {
    if (!missing.isSituational() && missing.use() != Obligation.O) {
      all.add(new Omission(parent, missing));
    }
  }

  Set<String> names(Predicate<Row> wanted) {
    return all.stream()
        .filter(omission -> wanted.test(omission.row()))
        .map(Omission::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
