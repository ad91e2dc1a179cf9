package org.dmftools.rule.serial;

import org.dmftools.catalog.SerialRepeatText;
import org.dmftools.check.CheckContext;
import org.dmftools.serial.Issue;
import org.dmftools.serial.Oddity;

/** No two issues of one edition in a volume have one number, or one date. */
public final class SerialRepeat implements SerialCheck {
  @Override
  public void run(CheckContext context) {
    for (Oddity.Repeat odd : SerialCheck.oddities(context, Oddity.Repeat.class)) {
      Issue issue = odd.issue();
      String other = odd.other().file().toString();
      context.report(
          odd.what() == Oddity.Repeated.DATE
              ? SerialCheck.atDate(context)
              : SerialCheck.atNumber(context),
          switch (odd.what()) {
            case PACKAGE -> SerialRepeatText.twice(issue.caption(), other);
            case DATE -> SerialRepeatText.date(issue.date(), other);
            case NUMBER ->
                odd.likely().isPresent()
                    ? SerialRepeatText.likely(
                        issue.number(), Integer.toString(odd.likely().getAsInt()), other)
                    : SerialRepeatText.number(issue.number(), other);
          });
    }
  }
}
