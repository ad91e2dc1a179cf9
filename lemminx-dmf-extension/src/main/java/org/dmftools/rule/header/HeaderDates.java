package org.dmftools.rule.header;

import com.google.common.base.Ascii;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.dmftools.catalog.HeaderDatesText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A METS was not last changed before it was made (DMF 7.2). */
public final class HeaderDates implements MainMetsCheck {
  private static final int LENGTH_OF_DAY = "2000-01-01".length();

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.HEADER);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    for (XmlElement header : mets.root().children("metsHdr")) {
      XmlAttribute changed = header.attribute("LASTMODDATE");
      String created = header.get("CREATEDATE");
      if (changed != null && !changed.value().isEmpty() && created.isEmpty()) {
        Hints.value(context, header, "CREATEDATE", changed.value(), false)
            .unless(Prior.in(changed.span()));
      }
      if (changed != null && isDaysBefore(changed.value(), created)) {
        context
            .report(changed.valueSpan(), HeaderDatesText.reversed(changed.value(), created))
            .unless(Prior.in(header.startTagSpan()));
      }
    }
  }

  /** One day may be a matter of time zones, which the dates need not state. */
  private static boolean isDaysBefore(String one, String other) {
    try {
      return dayOf(one).plusDays(1).isBefore(dayOf(other));
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  private static LocalDate dayOf(String time) {
    return LocalDate.parse(Ascii.truncate(time, LENGTH_OF_DAY, ""));
  }
}
