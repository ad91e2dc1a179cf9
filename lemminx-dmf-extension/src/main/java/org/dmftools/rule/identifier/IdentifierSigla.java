package org.dmftools.rule.identifier;

import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.IdentifierSiglaText;
import org.dmftools.rule.support.FormatFault;

/** A library's sigla is three capitals and three digits. */
public final class IdentifierSigla {
  private static final Pattern FORM = Pattern.compile("[A-Z]{3}\\d{3}");

  private IdentifierSigla() {}

  public static Optional<FormatFault> judge(String value) {
    return FormatFault.unless(FORM.matcher(value).matches(), () -> IdentifierSiglaText.form(value));
  }
}
