package org.dmftools.rule.date;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DatePeriodText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Period;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The date of a unit of a serial has one of its forms, exists, and does not end before it starts.
 */
public final class DatePeriod implements RecordCheck {
  private static final Pattern YEARS = Pattern.compile("\\d{4}(?:-\\d{4})?");
  private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
  private static final Pattern TWO_YEARS = Pattern.compile("(\\d\\d)(\\d\\d)[-/](\\d\\d)?(\\d\\d)");

  /** An estimate, as catalogues write one. */
  private static final Pattern UNCERTAIN = Pattern.compile("\\[(.+?)\\??]|(.+)\\?");

  public static Optional<FormatFault> judge(String value) {
    return Period.faultOf(value)
        .map(
            fault ->
                switch (fault) {
                  case FORM -> reworded(DatePeriodText.form(value), value, date -> true);
                  case IMPOSSIBLE -> unmendable(DatePeriodText.impossible(value));
                  case BACKWARDS -> unmendable(DatePeriodText.backwards(value));
                });
  }

  public static Optional<FormatFault> judgeYears(String value) {
    return YEARS.matcher(value).matches()
        ? judge(value)
        : Optional.of(reworded(DatePeriodText.years(value), value, YEARS.asMatchPredicate()));
  }

  private static FormatFault unmendable(Complaint complaint) {
    return new FormatFault(complaint, null, false, Severity.ERROR);
  }

  /** With the date that was meant, where another way of writing it leaves no doubt. */
  private static FormatFault reworded(Complaint complaint, String value, Predicate<String> fits) {
    Matcher uncertain = UNCERTAIN.matcher(value);
    if (uncertain.matches()) {
      String bare = Objects.requireNonNullElse(uncertain.group(1), uncertain.group(2));
      if (Period.parse(bare).isPresent() && fits.test(bare)) {
        return unmendable(DatePeriodText.uncertain(value, bare));
      }
    }
    String tidy = value.replaceAll("(?<!\\d)\\h+|\\h+(?!\\d)", "").replaceAll("\\p{Pd}", "-");
    Matcher iso = ISO.matcher(tidy);
    Matcher years = TWO_YEARS.matcher(tidy);
    String meant = tidy;
    boolean certain = true;
    if (iso.matches()) {
      meant = iso.replaceFirst("$3.$2.$1");
    } else if (years.matches() && !YEARS.matcher(tidy).matches()) {
      // "1905-06" may be a June as well as two years.
      certain = false;
      meant = years.replaceFirst(years.group(3) == null ? "$1$2-$1$4" : "$1$2-$3$4");
    }
    boolean right = Period.parse(meant).isPresent() && fits.test(meant);
    return new FormatFault(complaint, right ? meant : null, right && certain, Severity.ERROR);
  }

  /** A range may also be written as two elements. */
  @Override
  public void run(CheckContext context, ModsRecord record) {
    for (XmlElement origin : record.mods().children("originInfo")) {
      XmlElement start = withPoint(context, origin, "start");
      XmlElement end = withPoint(context, origin, "end");
      if (start != null && end != null && isAfter(start.value(), end.value())) {
        context
            .report(end.mark(), DatePeriodText.backwards(start.value() + "-" + end.value()))
            .unless(Prior.in(end.span()));
      }
    }
  }

  private static @Nullable XmlElement withPoint(
      CheckContext context, XmlElement origin, String point) {
    List<XmlElement> dates =
        origin.children("dateIssued").stream()
            .filter(date -> date.get("point").equals(point) && isPeriod(context, date))
            .toList();
    return dates.size() == 1 ? dates.get(0) : null;
  }

  /** Whether the row of a date asks for these forms. */
  public static boolean isPeriod(CheckContext context, XmlElement date) {
    Row row = context.analysis().bindings().rowOf(date);
    return row != null
        && (row.format() == FormatName.PERIOD || row.format() == FormatName.PERIOD_YEARS);
  }

  private static boolean isAfter(String start, String end) {
    return Period.parse(start)
        .flatMap(from -> Period.parse(end).map(to -> from.first().isAfter(to.last())))
        .orElse(false);
  }
}
