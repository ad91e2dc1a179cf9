package org.dmftools.rule.identifier;

import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.IdentifierCcnbText;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.Spelling;

/** A number of the Czech National Bibliography is "cnb" and nine digits. */
public final class IdentifierCcnb {
  private static final Pattern FORM = Pattern.compile("cnb\\d{9}");

  private IdentifierCcnb() {}

  public static Optional<FormatFault> judge(String value) {
    if (FORM.matcher(value).matches()) {
      return Optional.empty();
    }
    String meant = "cnb" + Spelling.fold(value).replaceFirst("^cnb", "");
    Complaint complaint = IdentifierCcnbText.form(value);
    return FORM.matcher(meant).matches()
        ? FormatFault.corrected(complaint, meant, true)
        : FormatFault.of(complaint);
  }
}
