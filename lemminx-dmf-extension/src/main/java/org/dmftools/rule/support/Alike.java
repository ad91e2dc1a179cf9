package org.dmftools.rule.support;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.Function;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.Remainder;

/** Reports a few faults of one kind each in its place, and a program's habit only once. */
public final class Alike {
  private static final int MOST_APART = 3;

  /** Reports one part; {@code others} is the sentence that ends its message, or nothing. */
  public interface Reporter<P> {
    void report(CheckContext context, P part, Object others);
  }

  private Alike() {}

  /** The sentence that ends a message which stands for so many further places; nothing for none. */
  public static Object others(int count) {
    return count == 0 ? "" : StructureText.othersAlike(count);
  }

  /** Leaves out the parts that have a prior finding. */
  @CanIgnoreReturnValue
  public static <P> Remainder report(
      CheckContext context, List<P> parts, Function<P, Prior> findingsOn, Reporter<P> reporter) {
    return context.withUnreported(
        parts,
        findingsOn,
        (later, left) -> {
          if (left.size() > MOST_APART) {
            reporter.report(later, left.get(0), others(left.size() - 1));
          } else {
            left.forEach(part -> reporter.report(later, part, ""));
          }
        });
  }
}
