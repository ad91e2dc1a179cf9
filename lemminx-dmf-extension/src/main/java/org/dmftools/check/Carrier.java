package org.dmftools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dmftools.catalog.Message;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;

/**
 * Takes notes from one version of a text to the next. A carried note holds nothing of the earlier
 * version: for a fix's edits it asks the note that its check leaves on the later one.
 */
final class Carrier {
  private final EditReach reach;
  private final Runnable onOutdated;
  private boolean lost;

  /** {@code onOutdated} is told when a carried note had to ask its check for further notes. */
  Carrier(EditReach reach, Runnable onOutdated) {
    this.reach = reach;
    this.onOutdated = onOutdated;
  }

  /** Whether some note pointed into the text that the edit has replaced. */
  boolean hasLostAPlace() {
    return lost;
  }

  Runnable onOutdated() {
    return onOutdated;
  }

  /** {@code fresh} gives the same notes, written anew on the later version. */
  List<Note<?>> notes(List<Note<?>> notes, Supplier<List<Note<?>>> fresh) {
    List<Note<?>> carried = new ArrayList<>(notes.size());
    for (int i = 0; i < notes.size(); i++) {
      int index = i;
      carried.add(notes.get(i).carriedBy(this, () -> fresh.get().get(index)));
    }
    return carried;
  }

  List<Fix> fixes(List<Fix> fixes, Supplier<List<Fix>> fresh) {
    List<Fix> carried = new ArrayList<>(fixes.size());
    for (int i = 0; i < fixes.size(); i++) {
      int index = i;
      Fix fix = fixes.get(i);
      Message title = fix.title();
      carried.add(
          new Fix(
              title,
              fix.safe(),
              () -> editsOf(fresh.get().get(index), title),
              fix.fillIns(),
              spans(fix.alsoAt())));
    }
    return carried;
  }

  private static List<Edit> editsOf(Fix fresh, Message offered) {
    if (!fresh.title().equals(offered)) {
      throw new IllegalStateException("A check reads more than it declares: " + offered.key());
    }
    return fresh.edits().get();
  }

  List<Prior> priors(List<Prior> priors) {
    List<Prior> carried = new ArrayList<>(priors.size());
    priors.forEach(prior -> carried.add(prior(prior)));
    return carried;
  }

  Prior prior(Prior prior) {
    return new Prior(spans(prior.places()), prior.says());
  }

  Span span(Span span) {
    Span moved = reach.moved(span);
    lost |= moved == null;
    return moved == null ? span : moved;
  }

  private List<Span> spans(List<Span> spans) {
    if (spans.size() < 2) {
      return spans.isEmpty() ? List.of() : List.of(span(spans.get(0)));
    }
    return spans.stream().map(this::span).toList();
  }
}
