package org.dmftools.rule.date;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.DateIssuedText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The forms of {@code dateIssued} (PPM 5; DMF 7.3.1.8 for days and months). */
public final class DateIssued {

  private static final String YEAR = "(?:\\d{4}|\\d{3}[-u]|\\d\\d(?:--|uu)|[\\du]uuu)\\??";
  private static final Pattern YEARS =
      Pattern.compile(
          String.join(
              "|",
              "[c©]?" + YEAR + "(?: ?[-–] ?(?:" + YEAR + ")?)?",
              YEAR + " nebo " + YEAR,
              "mezi " + YEAR + " a " + YEAR,
              YEAR + " tisk"));
  private static final Pattern DAYS =
      Pattern.compile("(?:(\\d\\d?)\\.-)?(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4})");
  private static final Pattern MONTHS = Pattern.compile("(?:(\\d\\d?)\\.-)?(\\d\\d?)\\. ?(\\d{4})");
  private static final Pattern NO_DATE =
      Pattern.compile("(?i)\\[?(s\\. ?[ad]|b\\. ?[rd]|n\\. ?d)\\.?]?");
  private static final Pattern HAS_YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  private static final Pattern ROMAN_YEAR =
      Pattern.compile("(?i)(?<!\\p{L})M[. ]{0,2}[DCM][MDCLXVIJ. ]*+(?!\\p{L})");

  /** A catalogue copies any figures, and puts its own words in brackets. */
  private static final Pattern SIGN_OF_CATALOGUE = Pattern.compile("[\\d\\[]|uuuu");

  private static final Pattern CODED = Pattern.compile("[\\du^|-]{4}(?:-?[\\du^|-]{4})?");

  private static final Pattern ESTIMATE = Pattern.compile("mezi (\\d{4})\\?? a (\\d{4})\\??");
  private static final int WIDEST_ESTIMATE = 20;

  private DateIssued() {}

  /**
   * PPM 5 does not bind what comes from the catalogue, so only what is no date at all is a fault.
   */
  public static Optional<FormatFault> judgeCatalogued(String value) {
    if (DAYS.matcher(value).matches() || MONTHS.matcher(value).matches()) {
      return judge(value);
    }
    return FormatFault.unless(
        SIGN_OF_CATALOGUE.matcher(value).find()
            || hasYear(value)
            || NO_DATE.matcher(value).matches(),
        () -> DateIssuedText.noDate(value));
  }

  public static Optional<FormatFault> judgeCoded(String value) {
    return FormatFault.unless(isCoded(value), () -> DateIssuedText.coded(value));
  }

  /** Whether field 008 could hold it. */
  public static boolean isCoded(String value) {
    return CODED.matcher(value).matches();
  }

  public static Optional<FormatFault> judgeAllowingBrackets(String value) {
    String bare = value.replaceAll("[\\[\\]]", "");
    return isYears(bare) ? judgeEstimate(bare) : judge(value);
  }

  private static boolean hasYear(String value) {
    return HAS_YEAR.matcher(value).find() || ROMAN_YEAR.matcher(value).find();
  }

  /** The brackets said that the date is not printed in the book; a qualifier keeps that fact. */
  public static Fix qualified(Fix unbracket, XmlValue node, String date) {
    String qualifier = date.matches("\\d{4}") ? "inferred" : "approximate";
    return node instanceof XmlElement element && element.attribute("qualifier") == null
        ? unbracket.and(() -> List.of(Edits.setAttribute(element, "qualifier", qualifier)))
        : unbracket;
  }

  public static Optional<FormatFault> judge(String value) {
    if (isYears(value)) {
      return judgeEstimate(value);
    }
    Matcher days = DAYS.matcher(value);
    Matcher months = MONTHS.matcher(value);
    if (days.matches() || months.matches()) {
      boolean exists = days.matches() ? daysExist(days) : monthsExist(months);
      return exists ? Optional.empty() : FormatFault.of(DateIssuedText.impossible(value));
    }
    if (NO_DATE.matcher(value).matches()) {
      return FormatFault.of(DateIssuedText.none(value));
    }
    if (value.startsWith("[")
        && value.endsWith("]")
        && isYears(value.substring(1, value.length() - 1))) {
      return FormatFault.corrected(
          DateIssuedText.bracketed(value), value.substring(1, value.length() - 1), false);
    }
    // The DMF takes the date from the catalogue as it is, so other wording around a year may be
    // right.
    return Optional.of(
        new FormatFault(
            DateIssuedText.form(value),
            null,
            false,
            hasYear(value) ? Severity.INFO : Severity.WARNING));
  }

  private static Optional<FormatFault> judgeEstimate(String value) {
    Matcher years = ESTIMATE.matcher(value);
    int width =
        years.matches() ? Integer.parseInt(years.group(2)) - Integer.parseInt(years.group(1)) : 1;
    return FormatFault.unless(
        width > 0 && width <= WIDEST_ESTIMATE,
        () -> DateIssuedText.estimate(value, WIDEST_ESTIMATE));
  }

  private static boolean isYears(String value) {
    return Splitter.on(", ").splitToStream(value).allMatch(part -> YEARS.matcher(part).matches());
  }

  private static boolean daysExist(Matcher date) {
    int year = Integer.parseInt(date.group(4));
    int month = Integer.parseInt(date.group(3));
    return ends(date).allMatch(day -> DateFormat.isDay(year, month, day));
  }

  private static boolean monthsExist(Matcher date) {
    return ends(date).allMatch(month -> month >= 1 && month <= 12);
  }

  /** The one or two ends of a range of days or of months. */
  private static IntStream ends(Matcher date) {
    return Stream.of(date.group(1), date.group(2))
        .filter(Objects::nonNull)
        .mapToInt(Integer::parseInt);
  }
}
