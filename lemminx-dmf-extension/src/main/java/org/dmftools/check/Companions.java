package org.dmftools.check;

import java.util.List;
import java.util.Map;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * Attributes that state a value's fact a second time, as {@code valueURI} does. No fix is certain
 * that would change the value and leave them saying something else.
 */
final class Companions {
  private static final List<String> OF_TEXT = List.of("valueURI", "authorityURI");
  private static final Map<String, List<String>> OF_ATTRIBUTE =
      Map.of(
          "authority", OF_TEXT,
          "eventType", List.of("eventTypeURI"),
          "MDTYPE", List.of("OTHERMDTYPE"),
          "LOCTYPE", List.of("OTHERLOCTYPE"),
          "ROLE", List.of("OTHERROLE"),
          "TYPE", List.of("OTHERTYPE"));

  private Companions() {}

  static boolean contradict(XmlValue node, String value) {
    return node instanceof XmlAttribute attribute
        ? contradict(attribute.owner(), attribute.name(), value)
        : contradict((XmlElement) node, OF_TEXT, node.value(), value);
  }

  static boolean contradict(XmlElement element, String attribute, String value) {
    // OTHER is the value that its companion exists to explain.
    return !value.equals("OTHER")
        && contradict(
            element,
            OF_ATTRIBUTE.getOrDefault(attribute, List.of()),
            element.get(attribute),
            value);
  }

  private static boolean contradict(
      XmlElement element, List<String> companions, String old, String value) {
    String folded = Spelling.fold(value);
    return !Spelling.fold(old).equals(folded)
        && companions.stream()
            .map(name -> Spelling.fold(element.get(name)))
            .anyMatch(
                other ->
                    !other.isEmpty() && !other.equals(folded) && !other.endsWith("/" + folded));
  }
}
