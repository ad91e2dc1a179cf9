package org.dmftools.rule.identifier;

import java.util.Optional;
import org.dmftools.catalog.IdentifierIsmnText;
import org.dmftools.rule.support.FormatFault;

/** An ISMN starts with 979-0 or M, and its last digit checks the others. */
public final class IdentifierIsmn {

  private IdentifierIsmn() {}

  public static Optional<FormatFault> judge(String value) {
    String digits = StandardNumbers.digitsOf(value).replaceFirst("^M", "9790");
    return digits.matches("9790\\d{9}")
        ? FormatFault.unless(
            StandardNumbers.hasModulo10(digits), () -> IdentifierIsmnText.checkDigit(value))
        : FormatFault.of(IdentifierIsmnText.form(value));
  }
}
