package org.dmftools.crosswalk;

import com.google.common.base.CharMatcher;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/**
 * The Dublin Core values of a record, worked out without Saxon so that it can run on every
 * keystroke. It joins values as {@code mods-to-dc.xsl} does; a property test holds the two equal.
 */
public final class Mapping {
  private static final List<String> NAME_ORDER =
      List.of("family", "given", "", "termsOfAddress", "date");
  private static final CharMatcher AFTER_NAME_PART = CharMatcher.anyOf(", ");

  private final Map<List<String>, DcValue> values = new LinkedHashMap<>();

  private Mapping() {}

  /** The values in the order of their sources, each once. */
  public static List<DcValue> values(ModsRecord record, Standard standard) {
    Mapping mapping = new Mapping();
    Mapped root = Mapped.of(record, standard);
    mapping.visit(root, root, "");
    return List.copyOf(mapping.values.values());
  }

  static String identifier(String type, String value) {
    String prefix = type + ":";
    return type.isEmpty() || value.isEmpty() || Words.startsWith(value, prefix)
        ? value
        : prefix + value;
  }

  private void visit(Mapped node, Mapped parent, String nonSort) {
    XmlElement element = node.element();
    if (element.name().equals("identifier") && ModsRecord.isCancelled(element)) {
      return;
    }
    String name = node.mapper().row().dc();
    String text = name == null ? "" : text(node, nonSort);
    if (name != null && !text.isEmpty()) {
      // An agent must have a name, but Dublin Core needs it no more than MODS needs the agent.
      DcValue value =
          parent.element().name().equals("agent")
              ? new DcValue(name, text, element, parent.row())
              : node.value(name, text);
      values.putIfAbsent(List.of(name, text), value);
    }
    String ownNonSort = node.text("nonSort");
    for (Mapped child : node.children()) {
      if (!child.element().name().equals("namePart") || !element.name().equals("name")) {
        visit(child, node, ownNonSort);
      }
    }
  }

  private static String text(Mapped node, String nonSort) {
    String fixed = node.row().dcValue();
    if (fixed != null) {
      return fixed;
    }
    return switch (node.element().name()) {
      case "name" -> name(node);
      case "identifier" -> identifier(node.element().get("type"), node.text());
      case "title" -> title(nonSort, node.text());
      case "extent" ->
          node.children().isEmpty()
              ? node.text()
              : join("-", Stream.of(node.text("start"), node.text("end")));
      default -> node.text();
    };
  }

  private static String name(Mapped name) {
    return join(
        ", ",
        name.children("namePart").stream()
            .sorted(Comparator.comparingInt(Mapping::rank))
            .map(part -> AFTER_NAME_PART.trimTrailingFrom(part.text())));
  }

  private static int rank(Mapped namePart) {
    String type = namePart.element().get("type");
    return NAME_ORDER.indexOf(NAME_ORDER.contains(type) ? type : "");
  }

  private static String title(String nonSort, String title) {
    return title.isEmpty() ? title : article(nonSort) + title;
  }

  /** What a {@code nonSort} puts before its title: a space follows unless it is elided. */
  public static String article(String nonSort) {
    return nonSort.isEmpty() || "'’-".indexOf(nonSort.charAt(nonSort.length() - 1)) >= 0
        ? nonSort
        : nonSort + " ";
  }

  private static String join(String separator, Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
