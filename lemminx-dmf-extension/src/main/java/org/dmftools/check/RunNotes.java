package org.dmftools.check;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The notes that one run of a check has left.
 *
 * @param alsoRead what it has {@linkplain CheckContext#alsoReads read} beyond its scope
 */
public record RunNotes(List<Note<?>> notes, Set<Input> alsoRead) {
  /** Whether there is nothing to keep of it. */
  public boolean isBlank() {
    return notes.isEmpty() && alsoRead.isEmpty();
  }

  /**
   * The same notes after an edit that has not touched the check's scope; empty if the check has to
   * run again all the same. {@code rerun} is called only if a fix or a further note is asked for.
   */
  public Optional<RunNotes> after(EditReach reach, Supplier<RunNotes> rerun) {
    if (reach.touches(alsoRead)) {
      return Optional.empty();
    }
    Set<Input> read = ConcurrentHashMap.newKeySet(alsoRead.size());
    read.addAll(alsoRead);
    Carrier carrier = new Carrier(reach, () -> read.add(Input.WHOLE_FILE));
    List<Note<?>> carried = carrier.notes(notes, Suppliers.memoize(() -> rerun.get().notes()));
    return carrier.hasLostAPlace() ? Optional.empty() : Optional.of(new RunNotes(carried, read));
  }
}
