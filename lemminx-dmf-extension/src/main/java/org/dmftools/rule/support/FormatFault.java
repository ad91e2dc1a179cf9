package org.dmftools.rule.support;

import java.util.Optional;
import java.util.function.Supplier;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Why a value does not have its format.
 *
 * @param certain whether the correction only mends the form
 */
public record FormatFault(
    Complaint complaint, @Nullable String correction, boolean certain, Severity atMost) {
  public static Optional<FormatFault> of(Complaint complaint) {
    return Optional.of(new FormatFault(complaint, null, false, Severity.ERROR));
  }

  /** The fault of a value that is not {@code right}. */
  public static Optional<FormatFault> unless(boolean right, Supplier<Complaint> complaint) {
    return right ? Optional.empty() : of(complaint.get());
  }

  public static Optional<FormatFault> corrected(
      Complaint complaint, String correction, boolean certain) {
    return Optional.of(new FormatFault(complaint, correction, certain, Severity.ERROR));
  }
}
