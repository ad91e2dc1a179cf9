package org.dmftools.rule.mods;

import java.util.List;
import java.util.Set;
import org.dmftools.xml.XmlElement;

/** The events that an {@code originInfo} states under RDA, and the dates that suit each. */
final class OriginEvents {
  static final String PUBLICATION = "publication";
  static final String COPYRIGHT = "copyright";

  /** Those whose date is a {@code dateOther} with the event as its type. */
  static final Set<String> WITH_DATE_OTHER = Set.of("production", "distribution", "manufacture");

  /** Production is left out: it may be the only event, and dateIssued is mandatory. */
  static final Set<String> WITHOUT_DATE_ISSUED = Set.of("distribution", "manufacture", COPYRIGHT);

  private static final Set<String> MAIN = Set.of(PUBLICATION, "production");

  private OriginEvents() {}

  static boolean isMain(XmlElement origin) {
    return MAIN.contains(origin.get("eventType"));
  }

  static List<XmlElement> datesIssued(XmlElement origin) {
    return uncoded(origin, "dateIssued");
  }

  /** The dates of that name, but for coded ones: those come from field 008, which has no event. */
  static List<XmlElement> uncoded(XmlElement origin, String name) {
    return origin.children(name).stream()
        .filter(date -> !date.get("encoding").equals("marc") && !date.isEmpty())
        .toList();
  }
}
