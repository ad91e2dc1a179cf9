package org.dmftools.rule.identifier;

import java.util.Optional;
import org.dmftools.catalog.IdentifierIsbnText;
import org.dmftools.rule.support.FormatFault;

/** An ISBN has ten or thirteen digits, and the last one checks the others. */
public final class IdentifierIsbn {

  private IdentifierIsbn() {}

  public static Optional<FormatFault> judge(String value) {
    String digits = StandardNumbers.digitsOf(value);
    boolean ten = digits.matches("\\d{9}[\\dX]");
    if (!ten && !digits.matches("97[89]\\d{10}")) {
      return FormatFault.of(IdentifierIsbnText.form(value));
    }
    return FormatFault.unless(
        ten ? StandardNumbers.hasModulo11(digits) : StandardNumbers.hasModulo10(digits),
        () -> IdentifierIsbnText.checkDigit(value));
  }
}
