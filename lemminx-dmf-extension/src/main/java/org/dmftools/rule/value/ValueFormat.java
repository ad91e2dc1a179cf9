package org.dmftools.rule.value;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.ValueFormatText;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.WholeNumbers;

/** Checksums, numbers, years and identifiers of formats have their form. */
public final class ValueFormat {
  private static final Pattern MD5 = Pattern.compile("\\p{XDigit}{32}");

  private static final Pattern PUID = Pattern.compile("\\b(?:x-)?fmt/[1-9]\\d*\\b");
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  private ValueFormat() {}

  static Optional<FormatFault> md5(String value) {
    return FormatFault.unless(MD5.matcher(value).matches(), () -> ValueFormatText.md5(value));
  }

  /** The identifier may be there in another case, or at the end of its address. */
  static Optional<FormatFault> puid(String value) {
    Matcher within = PUID.matcher(value.toLowerCase(Locale.ROOT));
    if (!within.find()) {
      return FormatFault.of(ValueFormatText.puid(value));
    }
    return within.group().equals(value)
        ? Optional.empty()
        : FormatFault.corrected(
            ValueFormatText.puid(value), within.group(), value.equalsIgnoreCase(within.group()));
  }

  static Optional<FormatFault> year(String value) {
    return FormatFault.unless(YEAR.matcher(value).matches(), () -> ValueFormatText.year(value));
  }

  public static Optional<FormatFault> count(String value) {
    return number(value, WholeNumbers.count(value).isPresent());
  }

  static Optional<FormatFault> size(String value) {
    return number(value, WholeNumbers.size(value).isPresent());
  }

  private static Optional<FormatFault> number(String value, boolean readable) {
    return FormatFault.unless(
        readable,
        () ->
            WholeNumbers.isDigits(value)
                ? ValueFormatText.tooLarge(value)
                : ValueFormatText.integer(value));
  }
}
