package org.dmftools.build.catalogue;

import java.util.List;
import java.util.Optional;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcPlace;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table as the import sees it: nothing is written where the table has no row, and
 * nothing from a piece of MARC that the row does not name.
 *
 * @param row null for an attribute that MODS has and the table does not list
 * @param sources the row's MARC sources, else those of the nearest row above it that has any
 */
record RowGate(@Nullable Row row, List<MarcPlace> sources) {
  /** The gate of a child or attribute; empty when the table wants none. */
  Optional<RowGate> below(MappingRule.Step step) {
    Row found =
        row == null
            ? null
            : step.isAttribute() ? row.attribute(step.name().substring(1)) : childRow(row, step);
    if (found == null) {
      return step.isAttribute() ? Optional.of(new RowGate(null, sources)) : Optional.empty();
    }
    String marc = found.marc();
    return found.use() == Obligation.X
        ? Optional.empty()
        : Optional.of(new RowGate(found, marc == null ? sources : MarcPlace.allIn(marc)));
  }

  boolean isContentWith(List<Filled> children) {
    return row == null
        || row.children().stream()
            .filter(Row::isRequired)
            .allMatch(
                required ->
                    children.stream().anyMatch(child -> child.name().equals(required.name())));
  }

  boolean admits(MarcPiece piece) {
    return sources.stream().anyMatch(place -> place.names(piece));
  }

  /**
   * As a document's element finds its row: the first selector that it matches, else the plain row.
   */
  private static @Nullable Row childRow(Row parent, MappingRule.Step step) {
    Row plain = null;
    for (Row candidate : parent.children(step.name())) {
      Selector selector = candidate.selector();
      if (selector == null) {
        plain = candidate;
      } else if (selector.path().isEmpty() && selector.attribute() != null) {
        String value = step.attributes().get(selector.attribute());
        if (value != null && selector.accepts(value)) {
          return candidate;
        }
      }
    }
    return plain;
  }
}
