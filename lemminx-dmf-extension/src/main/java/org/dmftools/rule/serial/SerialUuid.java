package org.dmftools.rule.serial;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.SerialText;
import org.dmftools.catalog.SerialUuidText;
import org.dmftools.check.CheckContext;
import org.dmftools.serial.Oddity;
import org.dmftools.serial.Shared;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.Span;

/** One title or volume has one UUID in all its issues, and that UUID stands for nothing else. */
public final class SerialUuid implements SerialCheck {
  @Override
  public void run(CheckContext context) {
    for (Oddity.OtherUuid odd : SerialCheck.oddities(context, Oddity.OtherUuid.class)) {
      context.report(
          uuidOf(context, odd.own()),
          SerialUuidText.other(
              nameOf(odd.usual()), odd.usual().uuid(), odd.other().file().toString()));
    }
    for (Oddity.TakenUuid odd : SerialCheck.oddities(context, Oddity.TakenUuid.class)) {
      context.report(
          uuidOf(context, odd.own()),
          SerialUuidText.taken(
              nameOf(odd.own()), nameOf(odd.holder()), odd.other().file().toString()));
    }
  }

  private static Span uuidOf(CheckContext context, Shared record) {
    return SerialCheck.recordAt(context, record.level()).identifiers("uuid").stream()
        .filter(identifier -> Uuids.key(identifier.value()).equals(record.uuid()))
        .findFirst()
        .orElseThrow()
        .valueSpan();
  }

  private static Message nameOf(Shared record) {
    return SerialText.named(record.level().plainKind().label(), record.caption());
  }
}
