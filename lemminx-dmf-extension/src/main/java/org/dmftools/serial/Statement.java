package org.dmftools.serial;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * One value of a record.
 *
 * @param path the names of the elements down to it
 * @param attributes those of all these elements, in a fixed order
 */
public record Statement(String path, String attributes, String value) {
  private static final Set<String> TECHNICAL = Set.of("ID", "xsi:schemaLocation");

  /** What two copies of a record must agree in, each with its element, in the record's order. */
  public static Map<Statement, XmlElement> allIn(ModsRecord record) {
    Map<Statement, XmlElement> found = new LinkedHashMap<>();
    record.mods().children().forEach(child -> collect(child, "", "", record.level(), found));
    return found;
  }

  private static void collect(
      XmlElement element,
      String above,
      String inherited,
      Level level,
      Map<Statement, XmlElement> found) {
    String path = above + element.name();
    String typed = path + "[" + Spelling.fold(element.get("type")) + "]";
    if (level.mayVary(path) || level.mayVary(typed) || typed.equals("identifier[uuid]")) {
      return;
    }
    String attributes =
        inherited
            + element.attributes().stream()
                .filter(
                    each -> !TECHNICAL.contains(each.name()) && !each.name().startsWith("xmlns"))
                .map(each -> " " + each.name() + "=\"" + each.value() + "\"")
                .sorted()
                .collect(Collectors.joining());
    element.children().forEach(child -> collect(child, path + "/", attributes, level, found));
    if (element.children().isEmpty() && !element.value().isEmpty()) {
      String value = CharMatcher.whitespace().trimAndCollapseFrom(element.value(), ' ');
      found.putIfAbsent(
          new Statement(path, attributes, Normalizer.normalize(value, Normalizer.Form.NFC)),
          element);
    }
  }

  /** The path and the attributes, for people. */
  public String place() {
    return path + attributes;
  }

  boolean isDate() {
    return path.equals("originInfo/dateIssued");
  }

  /** Whether every version of the standard writes it alike. */
  boolean isLasting() {
    return path.startsWith("titleInfo/")
        || (path.equals("identifier") && attributes.matches(" type=\"(issn|ccnb)\""));
  }
}
