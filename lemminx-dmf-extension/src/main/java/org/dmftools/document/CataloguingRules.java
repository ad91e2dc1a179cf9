package org.dmftools.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The rules that a record was catalogued under. */
public enum CataloguingRules {
  AACR("AACR2"),
  RDA("RDA");

  private final String label;

  CataloguingRules(String label) {
    this.label = label;
  }

  /** The name of the table variant, which is also the value of {@code descriptionStandard}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** What {@code descriptionStandard} says. */
  public static Optional<CataloguingRules> declaredIn(XmlElement mods) {
    List<String> declared =
        mods.all("recordInfo", "descriptionStandard").stream()
            .map(element -> Spelling.fold(element.value()))
            .toList();
    return Stream.of(RDA, AACR)
        .filter(rules -> declared.stream().anyMatch(value -> value.startsWith(rules.id())))
        .findFirst();
  }

  /** The attributes that only an RDA record has. */
  public static List<XmlAttribute> signsOfRda(XmlElement mods) {
    Stream<XmlAttribute> events =
        mods.children("originInfo").stream()
            .flatMap(origin -> Stream.ofNullable(origin.attribute("eventType")));
    Stream<XmlAttribute> forms =
        mods.all("physicalDescription", "form").stream()
            .flatMap(form -> Stream.ofNullable(form.attribute("authority")))
            .filter(authority -> Spelling.fold(authority.value()).startsWith(RDA.id()));
    return Stream.concat(events, forms).toList();
  }

  /** Whether a record has all that RDA asks for, so that no other rules can be meant. */
  public static boolean isCompleteRda(XmlElement mods) {
    List<String> values = signsOfRda(mods).stream().map(XmlAttribute::value).toList();
    return values.contains("rdacarrier")
        && (values.contains("publication") || values.contains("production"))
        && mods.children("originInfo").stream()
            .noneMatch(origin -> origin.get("eventType").isEmpty());
  }

  static CataloguingRules of(XmlElement mods) {
    // A page record, of which a book has thousands, has none of these.
    if (mods.first("recordInfo", "descriptionStandard") == null
        && mods.first("originInfo") == null
        && mods.first("physicalDescription") == null) {
      return AACR;
    }
    return declaredIn(mods).orElseGet(() -> signsOfRda(mods).isEmpty() ? AACR : RDA);
  }
}
