package org.dmftools.rule.mods;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsDateRangeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.date.DateIssued;
import org.dmftools.rule.date.DatePeriod;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The end of a range of years has a start before it. A start alone is a set still coming out. */
public final class ModsDateRange extends CataloguedRecordCheck {
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    record
        .mods()
        .children("originInfo")
        .forEach(origin -> judgeDates(context, origin.children("dateIssued")));
  }

  private static void judgeDates(CheckContext context, List<XmlElement> dates) {
    judgeUncoded(context, dates);
    List<XmlElement> starts = withPoint(dates, "start");
    List<XmlElement> ends = withPoint(dates, "end");
    if (ends.size() != 1) {
      return;
    }
    XmlElement end = ends.get(0);
    Prior ofAnyDate = Prior.in(dates.stream().map(XmlElement::span).toList());
    // With a qualifier, an end alone can mean "not after that year".
    if (starts.isEmpty() && end.attribute("qualifier") == null) {
      context.report(end.nameSpan(), ModsDateRangeText.noStart()).unless(ofAnyDate);
    } else if (starts.size() == 1 && isLater(starts.get(0).value(), end.value())) {
      context
          .report(end.mark(), ModsDateRangeText.backwards(starts.get(0).value(), end.value()))
          .unless(ofAnyDate);
    }
  }

  /**
   * Only field 008 gives the ends of a range. Its dates may lack the encoding, but not the form.
   */
  private static void judgeUncoded(CheckContext context, List<XmlElement> dates) {
    context.withUnreported(
        dates.stream()
            .filter(date -> date.attribute("point") != null && !date.isEmpty())
            .filter(
                date -> !DateIssued.isCoded(date.value()) && !DatePeriod.isPeriod(context, date))
            .toList(),
        date -> Prior.in(date.span()),
        (later, uncoded) -> {
          XmlElement first = uncoded.get(0);
          XmlAttribute point = Objects.requireNonNull(first.attribute("point"));
          if (later.analysis().bindings().rowOf(point) != null) {
            later.report(first.mark(), ModsDateRangeText.uncoded(first.value()));
          }
        });
  }

  private static List<XmlElement> withPoint(List<XmlElement> dates, String point) {
    return dates.stream().filter(date -> date.get("point").equals(point)).toList();
  }

  private static boolean isLater(String year, String other) {
    return YEAR.matcher(year).matches()
        && YEAR.matcher(other).matches()
        && year.compareTo(other) > 0;
  }
}
