package org.dmftools.grammar;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dmftools.xml.XmlValue;

/** Reads what Jing gives away only in its messages, which exist in English alone. */
final class JingMessages {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final List<Map.Entry<String, Violation.Datatype>> DATATYPES =
      List.of(
          Map.entry("date and time", Violation.Datatype.DATE_TIME),
          Map.entry("integer", Violation.Datatype.INTEGER),
          Map.entry("number", Violation.Datatype.NUMBER),
          Map.entry("XML name", Violation.Datatype.NAME),
          Map.entry("URI", Violation.Datatype.URI));

  private JingMessages() {}

  static boolean isTooEarly(String message) {
    return message.contains("not allowed yet");
  }

  static boolean isUnknownElement(String message) {
    return message.contains("not allowed anywhere");
  }

  static Violation badValue(XmlValue node, String message) {
    String demand = message.substring(Math.max(0, message.indexOf("must be")));
    List<String> values =
        demand.startsWith("must be equal to ")
            ? QUOTED.matcher(demand).results().map(match -> match.group(1)).toList()
            : List.of();
    Violation.Datatype datatype =
        DATATYPES.stream()
            .filter(entry -> demand.contains(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(Violation.Datatype.OTHER);
    return new Violation(Violation.Kind.BAD_VALUE, node, values, datatype);
  }
}
