package org.dmftools.serial;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The places in the count that a number takes: one, or several for a double issue.
 *
 * @param suffix what tells "3a" from "3"
 */
public record IssueNumber(int first, int last, String suffix) {
  private static final Pattern CORRECTED =
      Pattern.compile(".*\\d\\.? *\\[(?:i\\. ?e\\.|tj\\.|správně|recte)? *(\\d[^]]*)]");
  private static final Pattern FORM =
      Pattern.compile(
          "(?:\\p{L}+\\.? *)??(\\d{1,6})\\.?(?: *(-|/|,|\\+|a|až) *(?:\\d{1,6}\\.? *[-/,+] *){0,12}(\\d{1,6})\\.?)? *([a-z]?)");
  private static final Pattern ROMAN =
      Pattern.compile("\\b(?=[ivxl])(xl|l?x{0,3})(ix|iv|v?i{0,3})\\b(?<=[ivxl])");
  private static final List<String> TENS =
      List.of("", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx");
  private static final List<String> ONES =
      List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
  private static final int LONGEST = 60;

  /** Past this, "3/125" has a running number or a year after its slash. */
  private static final int WIDEST_WITH_SLASH = 5;

  private static final int WIDEST = 366;
  private static final int EARLIEST_YEAR = 1600;
  private static final int LATEST_YEAR = 2100;

  /** Empty for what does not count, such as "jaro". */
  public static Optional<IssueNumber> parse(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = written.toLowerCase(Locale.ROOT).replace('–', '-').replace('\u00a0', ' ').strip();
    Matcher corrected = CORRECTED.matcher(text);
    text =
        (corrected.matches() ? corrected.group(1) : text)
            .replaceFirst("(?<=[\\d.]) *\\(.*\\)$", "")
            .replaceFirst("(?<=\\d[-/]\\d{1,2})/\\d{4}$", "")
            .replaceAll("[\\[\\]()?]", "")
            .strip();
    Matcher form = FORM.matcher(text.matches(".*\\d.*") ? text : inDigits(text));
    if (!form.matches()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(form.group(1));
    int last = form.group(3) == null ? first : Integer.parseInt(form.group(3));
    boolean slash = "/".equals(form.group(2));
    if (last >= first && last - first <= (slash ? WIDEST_WITH_SLASH : WIDEST)) {
      return Optional.of(new IssueNumber(first, last, form.group(4)));
    }
    // "1925/3" has its year first.
    int own = isYear(first) && last != (first + 1) % 100 ? last : first;
    return slash || isYear(first) || isYear(last)
        ? Optional.of(new IssueNumber(own, own, form.group(4)))
        : Optional.empty();
  }

  /** The number that follows a written one, in its style where that is a pair of years. */
  public static Optional<String> after(String written) {
    return parse(written)
        .map(
            number ->
                isYear(number.first) && written.matches("\\d{4}[-/]\\d{4}")
                    ? (number.first + 1) + written.substring(4, 5) + (number.last + 1)
                    : Integer.toString(number.last + 1));
  }

  private static String inDigits(String text) {
    return ROMAN
        .matcher(text)
        .replaceAll(
            roman ->
                Integer.toString(10 * TENS.indexOf(roman.group(1)) + ONES.indexOf(roman.group(2))));
  }

  static boolean isYear(int number) {
    return number >= EARLIEST_YEAR && number <= LATEST_YEAR;
  }

  boolean covers(int number) {
    return first <= number && number <= last;
  }

  /** School years, as "2009-2010" and "2010-2011", touch without repeating each other. */
  boolean isBefore(IssueNumber other) {
    return last < other.first || (isYear(first) && first < other.first && last < other.last);
  }

  boolean overlaps(IssueNumber other) {
    return !isBefore(other) && !other.isBefore(this);
  }
}
