package org.dmftools.check;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.xml.Span;

/**
 * The one place where findings bear on each other. No check sees another's findings: a note only
 * describes the {@link Prior} ones that it yields to, needs, replaces or advises on. The notes are
 * then taken in the order of precedence, whatever order the checks ran in.
 *
 * <p>The settings play no part, so hiding a rule does not bring out the findings that it covered.
 */
public final class Precedence {
  private final TreeMap<Integer, List<Draft>> byStart = new TreeMap<>();
  private final List<Draft> taken = new ArrayList<>();
  private final Set<Draft> untouchable = Sets.newIdentityHashSet();
  private final Set<Draft> replaced = Sets.newIdentityHashSet();

  /** Takes notes that no later one may replace or advise on. */
  public void takeForGood(List<Note<?>> notes) {
    int before = taken.size();
    take(notes);
    untouchable.addAll(taken.subList(before, taken.size()));
  }

  /** Takes notes that rank below all those taken so far. */
  public void take(List<Note<?>> notes) {
    for (Note<?> note : notes) {
      if (!note.holds(this::exists)) {
        continue;
      }
      if (note instanceof Draft draft) {
        draft.replaced().forEach(prior -> replaced.addAll(touchable(prior)));
        add(draft.copy());
      } else if (note instanceof Advice advice) {
        advice.applyTo(touchable(advice.target()));
      } else if (note instanceof Remainder<?> remainder) {
        take(remainder.notes(this::exists));
      }
    }
  }

  /** The findings that stand, but for touchable ones in places that cannot be judged. */
  public List<Draft> standing(Predicate<Span> unreadable) {
    return taken.stream()
        .filter(draft -> !replaced.contains(draft))
        .filter(draft -> untouchable.contains(draft) || !unreadable.test(draft.span()))
        .toList();
  }

  private void add(Draft draft) {
    taken.add(draft);
    byStart.computeIfAbsent(draft.span().start(), unused -> new ArrayList<>(1)).add(draft);
  }

  /** A replaced finding still counts, since its place still has the fault. */
  private boolean exists(Prior prior) {
    return !taken.isEmpty() && find(prior).findAny().isPresent();
  }

  private List<Draft> touchable(Prior prior) {
    return taken.isEmpty()
        ? List.of()
        : find(prior).filter(draft -> !untouchable.contains(draft)).toList();
  }

  private Stream<Draft> find(Prior prior) {
    return prior.places().stream()
        .flatMap(
            span ->
                byStart
                    .subMap(span.start(), Math.max(span.end(), span.start() + 1))
                    .values()
                    .stream())
        .flatMap(List::stream)
        .filter(draft -> prior.says().test(draft.complaint()));
  }
}
