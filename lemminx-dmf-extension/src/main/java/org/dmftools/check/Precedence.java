package org.dmftools.check;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.standard.Standard;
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

  /** The findings that were replaced, each with the one in its place. */
  private final IdentityHashMap<Draft, Draft> replaced = new IdentityHashMap<>();

  private final List<Advice> lasting = new ArrayList<>();
  private final Standard standard;

  public Precedence(Standard standard) {
    this.standard = standard;
  }

  /** Takes notes that no later one may replace or advise on. */
  public void takeForGood(List<Note<?>> notes) {
    int before = taken.size();
    take(notes);
    untouchable.addAll(taken.subList(before, taken.size()));
  }

  /** Takes notes that rank below all those taken so far. */
  public void take(List<Note<?>> notes) {
    for (Note<?> note : notes) {
      if (note instanceof Draft draft && standard.validator().waives(draft.complaint())) {
        continue;
      }

      if (!note.holds(this::exists)) {
        if (note instanceof Draft draft) {
          draft.yieldsTo(this::exists).stream()
              .flatMap(this::find)
              .findFirst()
              .ifPresent(prior -> successor(prior).absorb(draft));
        }
      } else if (note instanceof Draft draft) {
        takeDraft(draft);
      } else if (note instanceof Advice advice) {
        advice.applyTo(touchable(advice.target()));
        if (advice.isLasting()) {
          lasting.add(advice);
        }
      } else if (note instanceof Remainder remainder) {
        take(remainder.notes(this::exists));
      }
    }
  }

  /** The findings that stand, but for touchable ones in places that cannot be judged. */
  public List<Draft> standing(Predicate<Span> unreadable) {
    if (taken.stream().anyMatch(Precedence::isObjection)) {
      for (Advice advice : lasting) {
        advice.applyTo(find(advice.target()).filter(Precedence::isObjection).toList());
      }
    }
    return taken.stream()
        .filter(draft -> !replaced.containsKey(draft))
        .filter(draft -> untouchable.contains(draft) || !unreadable.test(draft.span()))
        .toList();
  }

  private static boolean isObjection(Draft draft) {
    return draft.complaint().rule().isObjection();
  }

  private void takeDraft(Draft stated) {
    Draft draft = stated.copy();
    if (confirmsAnother(stated.confirmed(), draft) || yieldsToError(stated.overruled(), draft)) {
      return;
    }
    stated.replaced().forEach(prior -> touchable(prior).forEach(old -> replace(old, draft)));
    add(draft);
  }

  private void replace(Draft old, Draft better) {
    replaced.put(old, better);
    better.absorb(old);
  }

  /** Whether an error stands for the draft. If none does, it stands for the lesser findings. */
  private boolean yieldsToError(List<Prior> descriptions, Draft draft) {
    if (descriptions.isEmpty()) {
      return false;
    }
    List<Draft> fitting =
        descriptions.stream().flatMap(this::find).map(this::successor).distinct().toList();
    for (Draft prior : fitting) {
      if (prior.severityIn(standard).equals(Optional.of(Severity.ERROR))) {
        prior.absorb(draft);
        return true;
      }
    }
    List<Draft> lesser = fitting.stream().filter(each -> !untouchable.contains(each)).toList();
    lesser.forEach(old -> replace(old, draft));
    List<Fix> theirs = lesser.stream().flatMap(old -> old.fixes().stream()).toList();
    draft.changeFixes(own -> theirs.isEmpty() ? own : theirs);
    return false;
  }

  /** Whether a finding of the standard stands for the objection, and now bears its forecast. */
  private boolean confirmsAnother(List<Prior> descriptions, Draft objection) {
    for (int i = 0; i < descriptions.size() && !taken.isEmpty(); i++) {
      List<Draft> fitting =
          find(descriptions.get(i))
              .map(this::successor)
              .filter(each -> each.severityIn(standard).isPresent())
              .toList();
      Comparator<Draft> nearest =
          Comparator.<Draft>comparingInt(
                  each -> Math.abs(each.span().start() - objection.span().start()))
              .thenComparing(Draft::isMarkedRejected);
      Optional<Draft> grave = fitting.stream().filter(this::isGrave).min(nearest);
      if (grave.isPresent()) {
        grave.get().rejected();
        return true;
      }
      if (i == 0 && !fitting.isEmpty()) {
        Draft lesser = Collections.min(fitting, nearest);
        replaced.put(lesser, objection);
        objection.changeFixes(own -> own.isEmpty() ? lesser.fixes() : own);
        return false;
      }
    }
    return false;
  }

  private boolean isGrave(Draft draft) {
    return draft.severityIn(standard).filter(rank -> rank.isAtLeast(Severity.WARNING)).isPresent();
  }

  private Draft successor(Draft draft) {
    Draft next = replaced.get(draft);
    return next == null ? draft : successor(next);
  }

  private void add(Draft draft) {
    taken.add(draft);
    byStart.computeIfAbsent(draft.span().start(), unused -> new ArrayList<>(1)).add(draft);
  }

  /** A replaced finding still counts, since its place still has the fault. */
  private boolean exists(Prior prior) {
    return mayFind(prior) && find(prior).findAny().isPresent();
  }

  /** Thousands of notes are about places that have no finding at all. */
  private boolean mayFind(Prior prior) {
    for (Span place : prior.places()) {
      Integer next = byStart.ceilingKey(place.start());
      if (next != null && (next < place.end() || next == place.start())) {
        return true;
      }
    }
    return false;
  }

  private List<Draft> touchable(Prior prior) {
    return !mayFind(prior)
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
