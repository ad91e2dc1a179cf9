package org.dmftools.rule.identifier;

import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.IdentifierUuidText;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.Uuids;

/** A UUID is five groups of hexadecimal digits. */
public final class IdentifierUuid {
  private static final Pattern FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private IdentifierUuid() {}

  public static Optional<FormatFault> judge(String value) {
    if (FORM.matcher(Uuids.key(value)).matches()) {
      return Optional.empty();
    }
    String digits = Uuids.key(value).replaceAll("^urn:uuid:|[-{}\\s]", "");
    return digits.matches("\\p{XDigit}{32}")
        ? FormatFault.corrected(
            IdentifierUuidText.form(value),
            digits.replaceAll("(.{8})(.{4})(.{4})(.{4})(.{12})", "$1-$2-$3-$4-$5"),
            true)
        : FormatFault.of(IdentifierUuidText.form(value));
  }
}
