package org.dmftools.rule.identifier;

import java.util.Optional;
import org.dmftools.catalog.IdentifierIssnText;
import org.dmftools.rule.support.FormatFault;

/** An ISSN has eight digits, and the last one checks the others. */
public final class IdentifierIssn {

  private IdentifierIssn() {}

  public static Optional<FormatFault> judgeHyphenated(String value) {
    return judge(value)
        .or(
            () -> {
              String digits = StandardNumbers.digitsOf(value);
              String printed = digits.substring(0, 4) + "-" + digits.substring(4);
              // A note after the number would be lost.
              return printed.equals(value)
                  ? Optional.empty()
                  : FormatFault.corrected(
                      IdentifierIssnText.hyphen(value, printed),
                      printed,
                      !value.matches("(?s).*\\d.*[(:;].*"));
            });
  }

  public static Optional<FormatFault> judge(String value) {
    String digits = StandardNumbers.digitsOf(value);
    return digits.matches("\\d{7}[\\dX]")
        ? FormatFault.unless(
            StandardNumbers.hasModulo11(digits), () -> IdentifierIssnText.checkDigit(value))
        : FormatFault.of(IdentifierIssnText.form(value));
  }
}
