package org.dmftools.check;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Notes on several parts at once, which must leave out the parts that have a finding already. */
public final class Remainder<P> extends Note<Remainder<P>> {
  private final List<P> parts;
  private final Function<P, Prior> findingsOn;
  private final Function<List<P>, List<Note<?>>> notesOn;

  Remainder(
      List<P> parts, Function<P, Prior> findingsOn, Function<List<P>, List<Note<?>>> notesOn) {
    this.parts = List.copyOf(parts);
    this.findingsOn = findingsOn;
    this.notesOn = notesOn;
  }

  List<Note<?>> notes(Predicate<Prior> exists) {
    List<P> left = parts.stream().filter(part -> !exists.test(findingsOn.apply(part))).toList();
    return left.isEmpty() ? List.of() : notesOn.apply(left);
  }

  @Override
  Remainder<P> self() {
    return this;
  }
}
