package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What a check knows about mending a place. The tables know which values are allowed, for example,
 * but not which of them the content calls for. Advice on a place without a finding does nothing.
 */
public final class Advice extends Note<Advice> {
  private final Prior target;
  private final Supplier<List<Fix>> offered;

  /** From the offered fixes and a finding's own to those that it is to have. */
  private final BinaryOperator<List<Fix>> change;

  private boolean cause;
  private boolean lasting;

  private Advice(Prior target, Supplier<List<Fix>> offered, BinaryOperator<List<Fix>> change) {
    this.target = target;
    this.offered = offered;
    this.change = change;
  }

  /** This is the one fix of such findings. */
  public static Advice prefer(Prior target, Fix fix) {
    return new Advice(target, () -> List.of(fix), (offered, own) -> offered);
  }

  /** The one fix of such findings needs nobody to look at it. */
  public static Advice trust(Prior target) {
    return new Advice(
        target,
        List::of,
        (offered, fixes) ->
            fixes.size() == 1 && fixes.get(0).fillIns().isEmpty()
                ? List.of(Fix.safe(fixes.get(0).title(), fixes.get(0).edits()))
                : fixes);
  }

  /** These fixes of such findings would be wrong. */
  public static Advice forbid(Prior target, Predicate<Fix> wrong) {
    Advice advice =
        new Advice(
            target, List::of, (offered, fixes) -> fixes.stream().filter(wrong.negate()).toList());
    advice.lasting = true;
    return advice;
  }

  /** Such findings take the fixes of another, in place of their own. */
  static Advice takeOver(Prior target, Draft other) {
    return new Advice(target, other::fixes, (offered, own) -> offered);
  }

  /** Makes the first such finding a {@linkplain Draft#asCause cause}, and leaves the others. */
  @CanIgnoreReturnValue
  public Advice asCause() {
    cause = true;
    return this;
  }

  /** Whether it also holds for the validator's objections, which come after all advice. */
  boolean isLasting() {
    return lasting;
  }

  Prior target() {
    return target;
  }

  void applyTo(List<Draft> drafts) {
    for (Draft draft : drafts) {
      draft.changeFixes(own -> change.apply(offered.get(), own));
      if (cause) {
        draft.asCause();
        return;
      }
    }
  }

  @Override
  Advice bodyCarriedBy(Carrier carrier, Supplier<Note<?>> fresh) {
    List<Fix> fixes = carrier.fixes(offered.get(), () -> ((Advice) fresh.get()).offered.get());
    Advice carried = new Advice(carrier.prior(target), () -> fixes, change);
    carried.cause = cause;
    carried.lasting = lasting;
    return carried;
  }

  @Override
  Advice self() {
    return this;
  }
}
