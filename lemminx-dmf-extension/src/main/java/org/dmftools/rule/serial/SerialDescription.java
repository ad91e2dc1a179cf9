package org.dmftools.rule.serial;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.SerialDescriptionText;
import org.dmftools.catalog.SerialText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.ModsRecord;
import org.dmftools.serial.Oddity;
import org.dmftools.serial.Statement;
import org.dmftools.xml.XmlElement;

/** One title or volume has one description in all its issues. */
public final class SerialDescription implements SerialCheck {
  private static final int LONGEST_VALUE = 80;

  @Override
  public void run(CheckContext context) {
    for (Oddity.OtherDescription odd :
        SerialCheck.oddities(context, Oddity.OtherDescription.class)) {
      ModsRecord record = SerialCheck.recordAt(context, odd.level());
      Statement own = odd.surplus().stream().findFirst().orElse(null);
      XmlElement element = own == null ? null : Statement.allIn(record).get(own);
      long places =
          Stream.concat(odd.surplus().stream(), odd.lacking().stream())
              .map(Statement::path)
              .distinct()
              .count();
      Message first = own == null ? lacking(odd.lacking().get(0)) : surplus(own, odd.lacking());
      context.report(
          element == null ? record.mods().nameSpan() : element.valueSpan(),
          SerialDescriptionText.differs(
              record.kind().label(),
              places > 1 ? SerialText.more(first, places - 1) : first,
              odd.other().file().toString()));
    }
  }

  private static Message lacking(Statement usual) {
    return SerialText.lacks(usual.place(), shown(usual));
  }

  private static Message surplus(Statement own, List<Statement> lacking) {
    return lacking.stream()
        .filter(usual -> usual.place().equals(own.place()))
        .findFirst()
        .map(usual -> SerialText.otherValue(own.place(), shown(own), shown(usual)))
        .or(
            () ->
                lacking.stream()
                    .filter(
                        usual ->
                            usual.path().equals(own.path()) && usual.value().equals(own.value()))
                    .findFirst()
                    .map(usual -> SerialText.otherPlace(shown(own), own.place(), usual.place())))
        .orElseGet(() -> SerialText.surplus(own.place(), shown(own)));
  }

  private static String shown(Statement statement) {
    return PlainText.of(statement.value(), LONGEST_VALUE);
  }
}
