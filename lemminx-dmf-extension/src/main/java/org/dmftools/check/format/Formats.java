package org.dmftools.check.format;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.dmftools.standard.ValueFormat;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Judges a value by the format that its row names. */
public final class Formats {
  private static final Pattern SIGLA = Pattern.compile("[A-Z]{3}\\d{3}");
  private static final Pattern MD5 = Pattern.compile("\\p{XDigit}{32}");

  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  private Formats() {}

  /** As for its value, with a correction that the node's own schema takes too. */
  public static Optional<FormatFault> judge(ValueFormat format, XmlValue node) {
    boolean inMods =
        node instanceof XmlElement element && element.namespace().equals(Namespaces.MODS);
    return judge(format, node.value())
        .map(
            fault ->
                !inMods && fault.key().startsWith("date.format")
                    ? IsoDates.forSchema(fault)
                    : fault);
  }

  public static Optional<FormatFault> judge(ValueFormat format, String value) {
    return switch (format) {
      case UUID -> Identifiers.uuid(value);
      case URNNBN -> Identifiers.urnNbn(value);
      case CCNB -> Identifiers.ccnb(value);
      case ISBN -> Identifiers.isbn(value);
      case ISMN -> Identifiers.ismn(value);
      case ISSN -> Identifiers.issn(value);
      case SIGLA -> matching(SIGLA, value, "identifier.sigla.form");
      case MD5 -> matching(MD5, value, "value.format.md5");
      case INTEGER -> number(value, WholeNumbers.count(value).isPresent());
      case BYTES -> number(value, WholeNumbers.size(value).isPresent());
      case YEAR -> matching(YEAR, value, "value.format.year");
      case DATE -> IsoDates.judge(value, IsoDates.Precision.DAY);
      case DATE_TIME_MINUTES -> IsoDates.judge(value, IsoDates.Precision.MINUTE);
      case DATE_TIME_SECONDS -> IsoDates.judge(value, IsoDates.Precision.SECOND);
      case DATE_ISSUED -> IssueDates.judge(value);
    };
  }

  private static Optional<FormatFault> matching(Pattern form, String value, String key) {
    return form.matcher(value).matches() ? Optional.empty() : FormatFault.of(key);
  }

  private static Optional<FormatFault> number(String value, boolean readable) {
    return readable
        ? Optional.empty()
        : FormatFault.of(
            WholeNumbers.isDigits(value) ? "value.format.too-large" : "value.format.integer");
  }
}
