package org.dmftools.assist;

import java.util.Objects;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.jspecify.annotations.Nullable;

/** The obligation that the check holds a node to, which is not always that of its own row. */
public record Duty(Obligation use, boolean situational) {
  public static Duty of(Row row) {
    return new Duty(row.use(), row.isSituational());
  }

  /** For an element whose row is a child of {@code parent}. */
  public static Duty of(Row row, @Nullable Row parent) {
    if (parent == null || row.use() == Obligation.X) {
      return of(row);
    }
    if (parent.demandsOneSortOf(row.name())) {
      Selector own = row.selector();
      if (own == null) {
        return row.isSituational() ? of(row) : new Duty(Obligation.O, false);
      }
      return of(
          parent.children(row.name()).stream()
              .filter(other -> other.isRequired() && covers(other.selector(), own))
              .findFirst()
              .orElse(row));
    }
    // Any sort of the element meets the plain row, so one that is optional itself is needed too.
    return parent.children(row.name()).stream()
        .filter(plain -> plain.selector() == null && plain.use() != Obligation.X)
        .filter(
            plain ->
                row.use() == Obligation.O
                    || plain.isRequired()
                    || (row.isSituational()
                        && !plain.isSituational()
                        && plain.use() != Obligation.O))
        .findFirst()
        .map(Duty::of)
        .orElseGet(() -> of(row));
  }

  private static boolean covers(@Nullable Selector wide, Selector narrow) {
    return wide != null
        && wide.path().equals(narrow.path())
        && Objects.equals(wide.attribute(), narrow.attribute())
        && narrow.values().stream().allMatch(wide::accepts);
  }
}
