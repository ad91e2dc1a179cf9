package org.dmftools.grammar.quick;

import java.math.BigDecimal;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.dmftools.xml.XmlValue;

/** A datatype of XML Schema, of which it takes only the values that are written the usual way. */
record UsualValue(String type, Map<String, String> facets) implements Particle {
  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;
  private static final String DAY = "[12]\\d{3}-(?:0[1-9]|1[0-2])-[0-3]\\d";
  private static final int FIRST_GREGORIAN_YEAR = 1583;
  private static final String TIME =
      "T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,9})?(?:Z|[+-]0\\d:[0-5]\\d)?";

  /** Syntax that Java reads as XML Schema does, except that Java has fewer digits. */
  private static final String SHARED_SYNTAX = "(?:[\\w(){}|?~:/-]|\\\\[d?]|\\[\\+\\\\-])*";

  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  @Override
  public boolean takes(String text, XmlValue node) {
    String value = type.equals("string") ? text : text.trim();
    return isOfType(value) && (facets.isEmpty() || meetsFacets(value));
  }

  private boolean isOfType(String text) {
    return switch (type) {
      case "float", "decimal" -> isNumber(text);
      case "NCName" -> isName(text);
      case "int" -> isDigits(text, signOf(text), text.length(), INT_DIGITS);
      case "long", "integer" -> isDigits(text, signOf(text), text.length(), LONG_DIGITS);
      case "nonNegativeInteger" -> isDigits(text, 0, text.length(), LONG_DIGITS);
      case "positiveInteger" ->
          isDigits(text, 0, text.length(), LONG_DIGITS) && Long.parseLong(text) > 0;
      case "boolean" -> matches("true|false|0|1", text);
      case "anyURI" -> isAddress(text);

      case "dateTime" -> matches(DAY + TIME, text) && startsWithRealDay(text);
      case "date" -> matches(DAY, text) && startsWithRealDay(text);
      case "gYearMonth" -> matches("[12]\\d{3}-(?:0[1-9]|1[0-2])", text);
      case "gYear" -> matches("[12]\\d{3}", text);
      case "language" -> matches("[a-zA-Z]{2,3}(?:-[a-zA-Z]{2,8})?", text);
      case "hexBinary" -> text.length() % 2 == 0 && matches("\\p{XDigit}*", text);
      case "string" -> text.length() <= 100 && matches("[ -~]*", text);
      default -> false;
    };
  }

  private boolean meetsFacets(String text) {
    for (Map.Entry<String, String> facet : facets.entrySet()) {
      if (!meets(text, facet.getKey(), facet.getValue())) {
        return false;
      }
    }
    return true;
  }

  private boolean meets(String text, String facet, String bound) {
    boolean plain = type.equals("string");
    return switch (facet) {
      case "minInclusive" -> compare(text, bound) >= 0;
      case "minExclusive" -> compare(text, bound) > 0;
      case "maxInclusive" -> compare(text, bound) <= 0;
      case "length" -> plain && text.length() == Integer.parseInt(bound);
      case "maxLength" -> plain && text.length() <= Integer.parseInt(bound);
      case "pattern" -> plain && matches(SHARED_SYNTAX, bound) && matches(bound, text);
      default -> false;
    };
  }

  private int compare(String number, String bound) {
    return type.equals("float")
        ? Float.compare(Float.parseFloat(number), Float.parseFloat(bound))
        : new BigDecimal(number).compareTo(new BigDecimal(bound));
  }

  private static boolean startsWithRealDay(String text) {
    int year = Integer.parseInt(text.substring(0, 4));
    int day = Integer.parseInt(text.substring(8, 10));
    return year >= FIRST_GREGORIAN_YEAR
        && day >= 1
        && day
            <= Month.of(Integer.parseInt(text.substring(5, 7)))
                .length(IsoChronology.INSTANCE.isLeapYear(year));
  }

  private static boolean isNumber(String text) {
    int point = text.indexOf('.');
    return point < 0
        ? isDigits(text, signOf(text), text.length(), INT_DIGITS)
        : isDigits(text, signOf(text), point, INT_DIGITS)
            && (point + 1 == text.length()
                || isDigits(text, point + 1, text.length(), LONG_DIGITS));
  }

  private static int signOf(String text) {
    return !text.isEmpty() && text.charAt(0) == '-' ? 1 : 0;
  }

  private static boolean isDigits(String text, int from, int to, int most) {
    for (int i = from; i < to; i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return to > from && to - from <= most;
  }

  private static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isLetter(c) && c != '_' && (i == 0 || !(isDigit(c) || c == '-' || c == '.'))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Plain ASCII, in which a scheme is all letters and a host starts with one. */
  private static boolean isAddress(String text) {
    int colon = text.indexOf(':');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || c > '~' || c == '%' || c == '[' || c == ']' || (i < colon && !isLetter(c))) {
        return false;
      }
    }
    int host = text.indexOf("//");
    int fragment = text.indexOf('#');
    return fragment == text.lastIndexOf('#')
        && (colon < 0 || (colon > 0 && colon + 1 < text.length() && colon + 1 != fragment))
        && (host < 0 || (host + 2 < text.length() && isLetter(text.charAt(host + 2))));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean matches(String expression, String text) {
    return COMPILED.computeIfAbsent(expression, Pattern::compile).matcher(text).matches();
  }
}
