package org.dmftools.rule.identifier;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What ISBN, ISMN and ISSN have in common. */
final class StandardNumbers {
  /** Catalogues add the binding or the price after the number. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:IS[BMS]N:? ?)?(M?[-\\u2010-\\u2013 \\d]{1,30}X?)(?:\\s*[(:;].*)?",
          Pattern.DOTALL);

  private StandardNumbers() {}

  static String digitsOf(String value) {
    Matcher matcher = NUMBER.matcher(value);
    return matcher.matches()
        ? matcher.group(1).toUpperCase(Locale.ROOT).replaceAll("[^\\dMX]", "")
        : "";
  }

  static boolean hasModulo11(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.length() - i) * (digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0');
    }
    return sum % 11 == 0;
  }

  static boolean hasModulo10(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (i % 2 == 0 ? 1 : 3) * (digits.charAt(i) - '0');
    }
    return sum % 10 == 0;
  }
}
