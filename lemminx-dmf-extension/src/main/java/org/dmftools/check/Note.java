package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a check says of a document. {@link Precedence} decides whether it holds. */
public abstract sealed class Note<T extends Note<T>> permits Draft, Advice, Remainder {
  private record Condition(Prior prior, boolean wanted) {}

  private final List<Condition> conditions = new ArrayList<>(0);

  /** Lapses if there is such a finding, which already tells of the same fault. */
  @CanIgnoreReturnValue
  public T unless(Prior prior) {
    conditions.add(new Condition(prior, false));
    return self();
  }

  /** Holds only if there is such a finding. */
  @CanIgnoreReturnValue
  public T onlyWith(Prior prior) {
    conditions.add(new Condition(prior, true));
    return self();
  }

  abstract T self();

  /** This note in a later version of the text, where its check would leave {@code fresh}. */
  final Note<?> carriedBy(Carrier carrier, Supplier<Note<?>> fresh) {
    Note<T> carried = bodyCarriedBy(carrier, fresh);
    for (Condition condition : conditions) {
      carried.conditions.add(new Condition(carrier.prior(condition.prior()), condition.wanted()));
    }
    return carried;
  }

  abstract Note<T> bodyCarriedBy(Carrier carrier, Supplier<Note<?>> fresh);

  /** The findings that it yields to, provided that it has those that it needs. */
  List<Prior> yieldsTo(Predicate<Prior> exists) {
    return conditions.stream().filter(Condition::wanted).map(Condition::prior).allMatch(exists)
        ? conditions.stream().filter(each -> !each.wanted()).map(Condition::prior).toList()
        : List.of();
  }

  boolean holds(Predicate<Prior> exists) {
    for (Condition condition : conditions) {
      if (exists.test(condition.prior()) != condition.wanted()) {
        return false;
      }
    }
    return true;
  }
}
