package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Under RDA, the dates of an {@code originInfo} show which event it is meant to state. */
public final class EventTypeHints extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    if (record.rules() != CataloguingRules.RDA) {
      return;
    }
    for (XmlElement origin : record.mods().children("originInfo")) {
      supplyEvent(context, origin);
      if (!OriginEvents.datesIssued(origin).isEmpty()) {
        Hints.notValues(context, origin, "eventType", OriginEvents.WITHOUT_DATE_ISSUED);
        offerAsPublication(context, record.mods(), origin);
      }
    }
  }

  /** An event and the type of its date tell each other. */
  private static void supplyEvent(CheckContext context, XmlElement origin) {
    String event = origin.get("eventType");
    for (XmlElement date : origin.children("dateOther")) {
      String type = date.get("type");
      if (OriginEvents.WITH_DATE_OTHER.contains(event)
          && !OriginEvents.WITH_DATE_OTHER.contains(Spelling.fold(type))) {
        Hints.value(context, date, "type", event, false);
      } else if (OriginEvents.WITH_DATE_OTHER.contains(type)
          && !type.equalsIgnoreCase(event)
          && origin.first("dateIssued") == null) {
        Hints.value(context, origin, "eventType", type, false);
      }
    }
  }

  /** Where the publication is missing, another event with a date of issue is likely to be it. */
  private static void offerAsPublication(CheckContext context, XmlElement mods, XmlElement origin) {
    XmlAttribute event = origin.attribute("eventType");
    Row modsRow = context.analysis().bindings().rowOf(mods);
    if (event == null
        || modsRow == null
        || !OriginEvents.WITHOUT_DATE_ISSUED.contains(event.value())) {
      return;
    }
    for (Row row : modsRow.children(origin.name())) {
      if (row.isRequired()) {
        Hints.child(context, mods, Names.of(row), toPublication(event, row));
      }
    }
  }

  private static Fix toPublication(XmlAttribute event, Row row) {
    XmlElement origin = event.owner();
    List<NewElement> lacking =
        Skeletons.requiredChildren(row).stream()
            .filter(child -> origin.first(child.name()) == null)
            .map(child -> Skeletons.of(child, Namespaces.MODS))
            .toList();
    return Fix.manual(
            ModsText.fixPublication(event.value()),
            () ->
                List.of(
                    Edits.setValue(event, OriginEvents.PUBLICATION), Edits.append(origin, lacking)))
        .leavingBlanks(lacking.stream().anyMatch(NewElement::hasBlanks));
  }
}
