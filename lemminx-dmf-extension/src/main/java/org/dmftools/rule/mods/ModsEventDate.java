package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsEventDateText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Under RDA, each date in an {@code originInfo} suits its event. */
public final class ModsEventDate extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    List<XmlElement> origins = record.mods().children("originInfo");
    // Where the publication is missing, the event is likelier wrong than its date.
    boolean eventsHold =
        record.level().isAnnex() || origins.stream().anyMatch(OriginEvents::isMain);
    if (record.rules() != CataloguingRules.RDA || !eventsHold) {
      return;
    }
    for (XmlElement origin : origins) {
      String event = origin.get("eventType");
      origin.children("dateOther").forEach(date -> judgeOther(context, date, event));
      if (OriginEvents.isMain(origin) || OriginEvents.WITH_DATE_OTHER.contains(event)) {
        OriginEvents.uncoded(origin, "copyrightDate")
            .forEach(
                date ->
                    context.report(
                        date.nameSpan(),
                        ModsEventDateText.elsewhere(OriginEvents.COPYRIGHT, event)));
      }
      if (OriginEvents.WITHOUT_DATE_ISSUED.contains(event)) {
        OriginEvents.datesIssued(origin).forEach(date -> reportIssued(context, date, event));
      }
      if (event.equals(OriginEvents.PUBLICATION)
          || OriginEvents.WITHOUT_DATE_ISSUED.contains(event)) {
        OriginEvents.uncoded(origin, "dateCreated")
            .forEach(date -> judgeCreated(context, date, event));
      }
    }
  }

  /**
   * The row says which event is meant: early versions take the date from the publication's field.
   */
  private static void judgeCreated(CheckContext context, XmlElement date, String event) {
    Row row = context.analysis().bindings().rowOf(date);
    if (row != null && "264_0 $c".equals(row.marc())) {
      context
          .report(date.nameSpan(), ModsEventDateText.created(event))
          .unless(Prior.in(date.span()));
    }
  }

  private static void judgeOther(CheckContext context, XmlElement date, String event) {
    XmlAttribute type = date.attribute("type");
    if (type == null
        || !OriginEvents.WITH_DATE_OTHER.contains(type.value())
        || type.value().equals(event)) {
      return;
    }
    if (OriginEvents.WITH_DATE_OTHER.contains(event)) {
      context
          .report(type.mark(), ModsEventDateText.type(type.value(), event))
          .fix(Fixes.changeValue(context, type, event, false));
    } else if (event.equals(OriginEvents.PUBLICATION) || event.equals(OriginEvents.COPYRIGHT)) {
      context.report(type.mark(), ModsEventDateText.elsewhere(type.value(), event));
    }
  }

  private static void reportIssued(CheckContext context, XmlElement date, String event) {
    if (event.equals(OriginEvents.COPYRIGHT)) {
      context
          .report(date.nameSpan(), ModsEventDateText.issued(event, "copyrightDate"))
          .fix(rename(date, "copyrightDate"));
    } else {
      context
          .report(
              date.nameSpan(), ModsEventDateText.issued(event, "dateOther type=\"" + event + "\""))
          .fix(
              rename(date, "dateOther")
                  .and(() -> List.of(Edits.setAttribute(date, "type", event))));
    }
  }

  private static Fix rename(XmlElement date, String name) {
    return Fixes.rename(date, date.qualifiedName().replace(date.name(), name));
  }
}
