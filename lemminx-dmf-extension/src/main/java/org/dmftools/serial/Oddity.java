package org.dmftools.serial;

import java.util.List;
import java.util.OptionalInt;
import org.dmftools.standard.Level;

/** A way in which one issue is at odds with the others of its delivery. */
public sealed interface Oddity {
  Issue issue();

  /** Its copy of a shared record has another UUID than {@code usual}, which {@code other} has. */
  record OtherUuid(Issue issue, Shared own, Shared usual, Issue other) implements Oddity {}

  /** The UUID of one of its shared records is that of something else, which {@code other} has. */
  record TakenUuid(Issue issue, Shared own, Shared holder, Issue other) implements Oddity {}

  /** Its copy of a shared record has a surplus statement, or lacks one, or both. */
  record OtherDescription(
      Issue issue, Level level, List<Statement> surplus, List<Statement> lacking, Issue other)
      implements Oddity {}

  /** What two issues have in common. */
  enum Repeated {
    PACKAGE,
    NUMBER,
    DATE
  }

  /** {@code likely} is the free number that its date points to. */
  record Repeat(Issue issue, Repeated what, Issue other, OptionalInt likely) implements Oddity {}

  /** Its number and its date disagree on which side of {@code other} it stands. */
  record OutOfOrder(Issue issue, Issue other, OptionalInt likely) implements Oddity {}

  /**
   * Issues are absent between {@code before} and this one.
   *
   * @param numbers such as "3, 5–7"; empty when only the dates show the gap
   */
  record Gap(Issue issue, Issue before, String numbers, Cause cause) implements Oddity {
    public boolean isFault() {
      return cause == Cause.UNKNOWN || cause == Cause.JUMP;
    }
  }

  /** What is known of a gap. */
  enum Cause {
    UNKNOWN,
    /** The dates leave no room for the absent numbers. */
    JUMP,
    /** A note tells of it. */
    NOTED,
    /** The delivery has only scattered issues of the volume. */
    SELECTION
  }
}
