package org.dmftools.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.EditReach;
import org.dmftools.check.Facts;
import org.dmftools.check.Note;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.RunNotes;
import org.jspecify.annotations.Nullable;

/** What one check has said of a document: record by record, if it takes them one by one. */
final class CheckRun {
  private final Check check;

  /** By the record's position. Most are blank, and are left out. */
  private final NavigableMap<Integer, RunNotes> outcomes = new TreeMap<>();

  private @Nullable Throwable failure;

  private CheckRun(Check check) {
    this.check = check;
  }

  static CheckRun of(Check check, Facts facts) {
    BitSet parts = new BitSet();
    parts.set(0, check instanceof RecordCheck ? facts.analysis().document().records().size() : 1);
    return new CheckRun(check).runOn(parts, facts);
  }

  /**
   * The same as {@link #of}, but for the work that the edit has spared.
   *
   * @param forFixes facts of the same version that are never cancelled
   */
  CheckRun after(EditReach reach, Facts facts, Facts forFixes) {
    if (failure != null || reach.touches(check.scope().inputs())) {
      return of(check, facts);
    }
    // A carried fix that held this run would keep every earlier version alive.
    Check same = check;
    CheckRun later = new CheckRun(check);
    BitSet again = check instanceof RecordCheck ? reach.records() : new BitSet();
    outcomes.forEach(
        (part, outcome) -> {
          if (!again.get(part)) {
            outcome
                .after(reach, () -> outcomeOf(same, part, new CheckContext(forFixes)))
                .ifPresentOrElse(kept -> later.outcomes.put(part, kept), () -> again.set(part));
          }
        });
    return later.runOn(again, facts);
  }

  Check check() {
    return check;
  }

  /** Its notes, up to where it threw if it did. */
  List<Note<?>> notes() {
    List<Note<?>> notes = new ArrayList<>();
    outcomes.values().forEach(outcome -> notes.addAll(outcome.notes()));
    return notes;
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  private CheckRun runOn(BitSet parts, Facts facts) {
    for (int part = parts.nextSetBit(0); part >= 0; part = parts.nextSetBit(part + 1)) {
      facts.checkCancelled();
      CheckContext context = new CheckContext(facts);
      try {
        RunNotes outcome = outcomeOf(check, part, context);
        if (!outcome.isBlank()) {
          outcomes.put(part, outcome);
        }
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | StackOverflowError | LinkageError e) {
        failure = e;
        outcomes.tailMap(part).clear();
        outcomes.put(part, context.runNotes());
        break;
      }
    }
    return this;
  }

  private static RunNotes outcomeOf(Check check, int part, CheckContext context) {
    if (check instanceof RecordCheck byRecord) {
      byRecord.run(context, context.document().records().get(part));
    } else {
      check.run(context);
    }
    return context.runNotes();
  }
}
