package org.dmftools.check.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Uuids;

/** The forms and check digits of identifiers (DMF 3). */
public final class Identifiers {
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern URN_NBN =
      Pattern.compile("(?i)urn:nbn:cz:[a-z0-9]{2,6}-[a-z0-9]{6}");
  private static final Pattern CCNB = Pattern.compile("cnb\\d{9}");

  /** Catalogues add the binding or the price after the number. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:IS[BMS]N:? ?)?(M?[-\\u2010-\\u2013 \\d]{1,30}X?)(?:\\s*[(:;].*)?",
          Pattern.DOTALL);

  private Identifiers() {}

  static Optional<FormatFault> uuid(String value) {
    if (UUID_FORM.matcher(Uuids.key(value)).matches()) {
      return Optional.empty();
    }
    String digits = Uuids.key(value).replaceAll("^urn:uuid:|[-{}\\s]", "");
    return digits.matches("\\p{XDigit}{32}")
        ? FormatFault.corrected(
            "identifier.uuid.form",
            digits.replaceAll("(.{8})(.{4})(.{4})(.{4})(.{12})", "$1-$2-$3-$4-$5"),
            true)
        : FormatFault.of("identifier.uuid.form");
  }

  static Optional<FormatFault> urnNbn(String value) {
    String tail = value.replaceAll("\\s", "");
    return withCorrection(
        URN_NBN,
        value,
        "urn:nbn:cz:" + tail.substring(tail.lastIndexOf(':') + 1),
        "identifier.urnnbn.form",
        false);
  }

  static Optional<FormatFault> ccnb(String value) {
    return withCorrection(
        CCNB,
        value,
        "cnb" + Spelling.fold(value).replaceFirst("^cnb", ""),
        "identifier.ccnb.form",
        true);
  }

  static Optional<FormatFault> isbn(String value) {
    String digits = digitsOf(value);
    if (digits.matches("\\d{9}[\\dX]")) {
      return checked(hasModulo11(digits), "identifier.isbn.check-digit");
    }
    return digits.matches("97[89]\\d{10}")
        ? checked(hasModulo10(digits), "identifier.isbn.check-digit")
        : FormatFault.of("identifier.isbn.form");
  }

  static Optional<FormatFault> ismn(String value) {
    String digits = digitsOf(value).replaceFirst("^M", "9790");
    return digits.matches("9790\\d{9}")
        ? checked(hasModulo10(digits), "identifier.ismn.check-digit")
        : FormatFault.of("identifier.ismn.form");
  }

  static Optional<FormatFault> issn(String value) {
    String digits = digitsOf(value);
    return digits.matches("\\d{7}[\\dX]")
        ? checked(hasModulo11(digits), "identifier.issn.check-digit")
        : FormatFault.of("identifier.issn.form");
  }

  private static Optional<FormatFault> withCorrection(
      Pattern form, String value, String candidate, String key, boolean certain) {
    if (form.matcher(value).matches()) {
      return Optional.empty();
    }
    return form.matcher(candidate).matches()
        ? FormatFault.corrected(key, candidate, certain)
        : FormatFault.of(key);
  }

  private static Optional<FormatFault> checked(boolean right, String key) {
    return right ? Optional.empty() : FormatFault.of(key);
  }

  private static String digitsOf(String value) {
    Matcher matcher = NUMBER.matcher(value);
    return matcher.matches()
        ? matcher.group(1).toUpperCase(Locale.ROOT).replaceAll("[^\\dMX]", "")
        : "";
  }

  private static boolean hasModulo11(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.length() - i) * (digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0');
    }
    return sum % 11 == 0;
  }

  private static boolean hasModulo10(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (i % 2 == 0 ? 1 : 3) * (digits.charAt(i) - '0');
    }
    return sum % 10 == 0;
  }
}
