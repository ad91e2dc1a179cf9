package org.dmftools.rule.serial;

import org.dmftools.catalog.SerialGapText;
import org.dmftools.check.CheckContext;
import org.dmftools.serial.Oddity;

/** No issue is absent between two of a delivery, unless a note tells why. */
public final class SerialGap implements SerialCheck {
  @Override
  public void run(CheckContext context) {
    for (Oddity.Gap gap : SerialCheck.oddities(context, Oddity.Gap.class)) {
      String before = gap.before().caption();
      String after = gap.issue().caption();
      if (gap.numbers().isEmpty()) {
        context.report(SerialCheck.atDate(context), SerialGapText.dates(before, after));
      } else {
        context.report(
            SerialCheck.atNumber(context),
            gap.cause() == Oddity.Cause.JUMP
                ? SerialGapText.jump(before, after)
                : SerialGapText.numbers(gap.numbers(), before, after));
      }
    }
  }
}
