package org.dmftools.check.mods;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsDateRangeText;
import org.dmftools.catalog.ModsEventDateText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Old;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The dates in {@code originInfo}: which element suits which event, and how ranges run. */
final class Origins {
  private static final Set<String> WITH_DATE_OTHER =
      Set.of("production", "distribution", "manufacture");

  /** Production is left out: it may be the only event, and dateIssued is mandatory. */
  private static final Set<String> WITHOUT_DATE_ISSUED =
      Set.of("distribution", "manufacture", "copyright");

  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  private Origins() {}

  static void check(CheckContext context, ModsRecord record) {
    List<XmlElement> origins = record.mods().children("originInfo");
    // Where the publication is missing, the event is likelier wrong than its date.
    boolean eventsHold =
        record.rules() == CataloguingRules.RDA
            && (record.level() == Old.SUPPL || origins.stream().anyMatch(Origins::isMainEvent));
    for (XmlElement origin : origins) {
      if (record.rules() == CataloguingRules.RDA) {
        supplyEvent(context, origin);
        if (origin.children("dateIssued").stream().anyMatch(Origins::isUncoded)) {
          Hints.notValues(context, origin, "eventType", WITHOUT_DATE_ISSUED);
          offerAsPublication(context, record.mods(), origin);
        }
      }
      if (eventsHold) {
        origin
            .children("dateOther")
            .forEach(date -> checkOther(context, date, origin.get("eventType")));
        origin
            .children("dateIssued")
            .forEach(date -> checkIssued(context, date, origin.get("eventType")));
      }
      checkRange(context, origin.children("dateIssued"));
    }
  }

  /** An event and the type of its date tell each other. */
  private static void supplyEvent(CheckContext context, XmlElement origin) {
    String event = origin.get("eventType");
    for (XmlElement date : origin.children("dateOther")) {
      String type = date.get("type");
      if (WITH_DATE_OTHER.contains(event) && !WITH_DATE_OTHER.contains(Spelling.fold(type))) {
        Hints.value(context, date, "type", event, false);
      } else if (WITH_DATE_OTHER.contains(type)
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
    if (event == null || modsRow == null || !WITHOUT_DATE_ISSUED.contains(event.value())) {
      return;
    }
    for (Row row : modsRow.children(origin.name())) {
      if (row.isRequired()) {
        List<NewElement> lacking =
            Skeletons.requiredChildren(row).stream()
                .filter(child -> origin.first(child.name()) == null)
                .map(child -> Skeletons.of(child, Namespaces.MODS))
                .toList();
        Fix fix =
            Fix.manual(
                ModsText.fixPublication(event.value()),
                () -> List.of(Edits.setValue(event, "publication"), Edits.append(origin, lacking)));
        Hints.child(
            context,
            mods,
            Names.of(row),
            fix.leavingBlanks(lacking.stream().anyMatch(NewElement::hasBlanks)));
      }
    }
  }

  /** A coded date comes from field 008, which belongs to no event. */
  private static boolean isUncoded(XmlElement date) {
    return !date.get("encoding").equals("marc") && !date.isEmpty();
  }

  private static boolean isMainEvent(XmlElement origin) {
    return Set.of("publication", "production").contains(origin.get("eventType"));
  }

  private static void checkOther(CheckContext context, XmlElement date, String event) {
    XmlAttribute type = date.attribute("type");
    if (type == null || !WITH_DATE_OTHER.contains(type.value()) || type.value().equals(event)) {
      return;
    }
    if (WITH_DATE_OTHER.contains(event)) {
      context
          .report(type.mark(), ModsEventDateText.type(type.value(), event))
          .fix(Fixes.changeValue(context, type, event, false));
    } else if (event.equals("publication") || event.equals("copyright")) {
      context.report(type.mark(), ModsEventDateText.elsewhere(type.value(), event));
    }
  }

  private static void checkIssued(CheckContext context, XmlElement date, String event) {
    if (!WITHOUT_DATE_ISSUED.contains(event) || !isUncoded(date)) {
      return;
    }
    boolean copyright = event.equals("copyright");
    String name = copyright ? "copyrightDate" : "dateOther";
    Draft draft =
        context
            .report(
                date.nameSpan(),
                ModsEventDateText.issued(
                    event, copyright ? name : name + " type=\"" + event + "\""))
            .fix(Fixes.rename(date, date.qualifiedName().replace(date.name(), name)));
    if (!copyright) {
      draft.extendFixes(() -> List.of(Edits.setAttribute(date, "type", event)));
    }
  }

  /** A start alone is lawful: the set is still coming out. */
  private static void checkRange(CheckContext context, List<XmlElement> dates) {
    List<XmlElement> starts = withPoint(dates, "start");
    List<XmlElement> ends = withPoint(dates, "end");
    if (ends.size() != 1 || dates.stream().anyMatch(date -> context.isReported(date.span()))) {
      return;
    }
    XmlElement end = ends.get(0);
    if (starts.isEmpty()) {
      // With a qualifier, an end alone can mean "not after that year".
      if (end.attribute("qualifier") == null) {
        context.report(end.nameSpan(), ModsDateRangeText.noStart());
      }
    } else if (starts.size() == 1 && isLater(starts.get(0).value(), end.value())) {
      context.report(end.mark(), ModsDateRangeText.backwards(starts.get(0).value(), end.value()));
    }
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
