package org.dmftools.rule.value;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueNumberingText;
import org.dmftools.rule.support.FormatFault;

/** The number of a unit of a serial stands without a word before it, and a range of them rises. */
public final class ValueNumbering {
  private static final Pattern CAPTIONED =
      Pattern.compile(
          "(?iu)(?:č|čís|číslo|r|roč|ročník|seš|sešit|sv|svazek|no|nr|vol|jg|jahrg|heft)\\.?\\h*(\\d[\\d/-]*)\\.?");
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4})\\.?\\h?\\p{Pd}\\h?(\\d{1,4})\\.?");

  /** The last number of a monthly's year, from which a double issue may run into the next. */
  private static final int LEAST_LAST = 12;

  private ValueNumbering() {}

  public static Optional<FormatFault> judge(String value) {
    Matcher captioned = CAPTIONED.matcher(value);
    if (captioned.matches()) {
      String number = captioned.group(1);
      return Optional.of(
          new FormatFault(ValueNumberingText.caption(value, number), number, false, Severity.INFO));
    }
    Matcher range = RANGE.matcher(value);
    return FormatFault.unless(
        !range.matches() || rises(range.group(1), range.group(2)),
        () -> ValueNumberingText.backwards(value));
  }

  private static boolean rises(String first, String last) {
    int from = Integer.parseInt(first);
    int to = Integer.parseInt(last);
    // The end may leave out the figures that it shares with the start, as in "123-24".
    int shared = Math.max(0, first.length() - last.length());
    return Integer.parseInt(first.substring(0, shared) + last) > from
        || (to == 1 && from >= LEAST_LAST);
  }
}
