package org.dmftools.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;

/** As many safe fixes as can be applied at once, which is those that do not touch each other. */
public final class FixRound {
  private final TreeMap<Integer, Edit> byStart = new TreeMap<>();
  private final List<Finding> fixed = new ArrayList<>();

  public FixRound(List<Finding> findings) {
    this(findings, Finding::safeFix);
  }

  FixRound(List<Finding> findings, Function<Finding, Optional<Fix>> chosen) {
    for (Finding finding : findings) {
      chosen
          .apply(finding)
          .map(fix -> fix.edits().get())
          .filter(this::fit)
          .ifPresent(
              edits -> {
                edits.forEach(this::add);
                fixed.add(finding);
              });
    }
  }

  public List<Edit> edits() {
    return List.copyOf(byStart.values());
  }

  public List<Finding> fixed() {
    return Collections.unmodifiableList(fixed);
  }

  /**
   * Insertions at one place go together, as do the links of many pages; anything else waits for the
   * next round.
   */
  private boolean fit(List<Edit> edits) {
    for (Edit edit : edits) {
      Map.Entry<Integer, Edit> before = byStart.floorEntry(edit.span().end());
      if (before != null
          && before.getValue().span().end() >= edit.span().start()
          && !areDistinctInsertions(before.getValue(), edit)) {
        return false;
      }
    }
    return !edits.isEmpty();
  }

  private static boolean areDistinctInsertions(Edit taken, Edit edit) {
    return taken.span().equals(edit.span())
        && edit.span().start() == edit.span().end()
        && !taken.replacement().endsWith(edit.replacement());
  }

  private void add(Edit edit) {
    byStart.merge(
        edit.span().start(),
        edit,
        (first, second) ->
            new Edit(
                new Span(first.span().start(), Math.max(first.span().end(), second.span().end())),
                Edit.IN_TEXT_ORDER.compare(first, second) <= 0
                    ? first.replacement() + second.replacement()
                    : second.replacement() + first.replacement()));
  }
}
