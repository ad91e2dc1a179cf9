package org.dmftools.rule.identifier;

import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.IdentifierUrnnbnText;
import org.dmftools.rule.support.FormatFault;

/** A Czech URN:NBN names its registrar and has six characters of its own. */
public final class IdentifierUrnnbn {
  private static final Pattern FORM = Pattern.compile("(?i)urn:nbn:cz:[a-z0-9]{2,6}-[a-z0-9]{6}");

  private IdentifierUrnnbn() {}

  public static Optional<FormatFault> judge(String value) {
    if (FORM.matcher(value).matches()) {
      return Optional.empty();
    }
    String bare = value.replaceAll("\\s", "");
    String meant = "urn:nbn:cz:" + bare.substring(bare.lastIndexOf(':') + 1);
    Complaint complaint = IdentifierUrnnbnText.form(value);
    return FORM.matcher(meant).matches()
        ? FormatFault.corrected(complaint, meant, false)
        : FormatFault.of(complaint);
  }
}
