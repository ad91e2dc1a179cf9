package org.dmftools.check;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ValueText;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Family;
import org.dmftools.xml.Span;

/**
 * A way to mend a finding. Its edits are worked out only when asked for. They leave no new finding
 * but those of {@code fillIns}, which the title announces.
 *
 * @param safe whether the result is certain, so that it may be applied without a person looking
 * @param alsoAt places besides that of its finding where an editor is to offer it
 */
public record Fix(
    Message title,
    boolean safe,
    Supplier<List<Edit>> edits,
    List<FillIn> fillIns,
    List<Span> alsoAt) {
  public Fix(Message title, boolean safe, Supplier<List<Edit>> edits) {
    this(title, safe, edits, List.of());
  }

  public Fix(Message title, boolean safe, Supplier<List<Edit>> edits, List<FillIn> fillIns) {
    this(title, safe, edits, fillIns, List.of());
  }

  public static Fix safe(Message title, Supplier<List<Edit>> edits) {
    return new Fix(title, true, edits);
  }

  /** A guess, or a change that a person must approve. */
  public static Fix manual(Message title, Supplier<List<Edit>> edits) {
    return new Fix(title, false, edits);
  }

  /** This fix as a start that a person must finish, if there is anything to fill in. */
  public Fix leaving(List<FillIn> left) {
    if (left.isEmpty()) {
      return this;
    }
    List<Message> labels = left.stream().map(FillIn::label).toList();
    return new Fix(ValueText.fixThenFillIn(title, labels), false, edits, left, alsoAt);
  }

  /** This fix as a start, if it writes empty values. */
  public Fix leavingBlanks(boolean any) {
    return leaving(any ? List.of(FillIn.VALUES) : List.of());
  }

  Fix wordedFor(Family family) {
    return new Fix(family.word(title), safe, edits, fillIns, alsoAt);
  }

  /** This fix with further edits. */
  public Fix and(Supplier<List<Edit>> more) {
    return new Fix(
        title,
        safe,
        () -> Stream.concat(edits.get().stream(), more.get().stream()).toList(),
        fillIns,
        alsoAt);
  }

  /** This fix for a fault that lies between several places, and is offered at each. */
  public Fix offeredAt(List<Span> places) {
    return new Fix(title, safe, edits, fillIns, places);
  }
}
