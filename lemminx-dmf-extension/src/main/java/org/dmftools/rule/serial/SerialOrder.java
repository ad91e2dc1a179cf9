package org.dmftools.rule.serial;

import org.dmftools.catalog.SerialOrderText;
import org.dmftools.check.CheckContext;
import org.dmftools.serial.Issue;
import org.dmftools.serial.Oddity;

/** The numbers and the dates of a volume's issues rise together. */
public final class SerialOrder implements SerialCheck {
  @Override
  public void run(CheckContext context) {
    for (Oddity.OutOfOrder odd : SerialCheck.oddities(context, Oddity.OutOfOrder.class)) {
      Issue issue = odd.issue();
      if (odd.likely().isPresent()) {
        context.report(
            SerialCheck.atNumber(context),
            SerialOrderText.number(issue.caption(), Integer.toString(odd.likely().getAsInt())));
      } else {
        context.report(
            SerialCheck.atDate(context),
            SerialOrderText.date(
                issue.caption(), odd.other().caption(), odd.other().file().toString()));
      }
    }
  }
}
