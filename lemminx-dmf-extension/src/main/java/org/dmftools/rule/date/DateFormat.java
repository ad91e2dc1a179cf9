package org.dmftools.rule.date;

import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DateFormatText;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Dates and times of ISO 8601, in the basic or the extended form. */
public final class DateFormat {
  /** The smallest unit that a value must give. */
  public enum Precision {
    DAY,
    MINUTE,
    SECOND
  }

  private static final Pattern FORM =
      Pattern.compile(
          "(?<year>\\d{4})(?<dash>-?)(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)"
              + "(?:T(?<hour>\\d\\d)(?:(?<colon>:?)(?<minute>\\d\\d)(?:\\k<colon>(?<second>\\d\\d))?(?<fraction>[.,]\\d+)?)?)?"
              + "(?:Z|(?<sign>[+-])(?<zoneHour>\\d\\d)(?::?(?<zoneMinute>\\d\\d))?)?");

  /** A space for the T, or the catalogue's field 005, which has no T at all. */
  private static final Pattern WITHOUT_T =
      Pattern.compile("^(\\d{4}-\\d\\d-\\d\\d(?= )|\\d{8}(?=\\d{4})) ?");

  private DateFormat() {}

  public static Optional<FormatFault> judge(String value, Precision precision) {
    Matcher date = FORM.matcher(value);
    if (!date.matches()) {
      String mended = WITHOUT_T.matcher(value).replaceFirst("$1T");
      return !mended.equals(value) && judge(mended, precision).isEmpty()
          ? FormatFault.corrected(
              malformed(value, precision), uniform(mended, mended.charAt(4) == '-'), true)
          : FormatFault.of(malformed(value, precision));
    }
    if (!exists(date)) {
      return FormatFault.of(DateFormatText.impossible(value));
    }
    boolean precise =
        precision == Precision.DAY
            || date.group(precision == Precision.MINUTE ? "minute" : "second") != null;
    return precise ? Optional.empty() : FormatFault.of(malformed(value, precision));
  }

  private static Complaint malformed(String value, Precision precision) {
    return switch (precision) {
      case DAY -> DateFormatText.day(value);
      case MINUTE -> DateFormatText.minute(value);
      case SECOND -> DateFormatText.second(value);
    };
  }

  /** Every schema but that of MODS takes only the extended form, with seconds. */
  public static FormatFault suitedTo(XmlValue node, FormatFault fault) {
    String correction = fault.correction();
    if (correction == null
        || (node instanceof XmlElement element && element.namespace().equals(Namespaces.MODS))) {
      return fault;
    }
    String extended = uniform(correction, true);
    String whole = extended.replaceFirst("(T\\d\\d:\\d\\d)(?!:)", "$1:00");
    return new FormatFault(
        fault.complaint(), whole, fault.certain() && whole.equals(extended), fault.atMost());
  }

  /**
   * A date and time in one form throughout, as the National Library's validator wants it. Of
   * fractions it takes only milliseconds, not the tenths of field 005.
   */
  private static String uniform(String value, boolean extended) {
    Matcher date = FORM.matcher(value);
    if (!date.matches()) {
      return value;
    }
    String colon = extended ? ":" : "";
    String fraction = Objects.toString(date.group("fraction"), "").replace(',', '.');
    String sign = date.group("sign");
    String zone =
        sign == null
            ? (value.endsWith("Z") ? "Z" : "")
            : sign
                + date.group("zoneHour")
                + colon
                + Objects.toString(date.group("zoneMinute"), "00");
    return joined(date, extended ? "-" : "", "year", "month", "day")
        + "T"
        + joined(date, colon, "hour", "minute", "second")
        + (date.group("second") != null && fraction.length() == ".000".length() ? fraction : "")
        + zone;
  }

  private static String joined(Matcher date, String separator, String... groups) {
    return Stream.of(groups)
        .map(date::group)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(separator));
  }

  static boolean isDay(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year));
  }

  private static boolean exists(Matcher date) {
    int minute = number(date, "minute");
    int second = number(date, "second");
    boolean endOfDay = number(date, "hour") == 24 && minute == 0 && second == 0;
    boolean leapSecond = minute == 59 && second == 60;
    return isDay(number(date, "year"), number(date, "month"), number(date, "day"))
        && (number(date, "hour") < 24 || endOfDay)
        && minute < 60
        && (second < 60 || leapSecond)
        && number(date, "zoneHour") <= 14
        && number(date, "zoneMinute") < 60;
  }

  private static int number(Matcher date, String group) {
    String digits = date.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
