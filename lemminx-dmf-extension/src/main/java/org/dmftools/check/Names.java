package org.dmftools.check;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ValueText;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** How messages name the things they are about. */
public final class Names {
  private Names() {}

  /** {@code <genre>} for an element, {@code type} for an attribute, each with its noun. */
  public static Message of(XmlValue node) {
    return node instanceof XmlAttribute attribute
        ? ValueText.ofAttribute(attribute.name(), attribute.owner().name())
        : ValueText.ofElement(node.name());
  }

  /**
   * The name that a written one is a slip of. Unlike a value, even a short name may be a letter
   * off.
   */
  public static Optional<String> meant(String written, List<String> names) {
    // Of names that are equally near, such as CC and WC to WCC, the one that starts alike wins.
    List<String> ranked =
        names.stream()
            .sorted(Comparator.comparingInt(name -> -Strings.commonPrefix(written, name).length()))
            .toList();
    return Spelling.nearest(written, ranked)
        .or(
            () ->
                ranked.stream().filter(name -> Spelling.distance(written, name) == 1).findFirst());
  }

  /** An element as a row asks for it, such as {@code <identifier type="uuid">}. */
  public static String of(Row row) {
    return alternatives(row).get(0);
  }

  /** Each way to meet a row, the usual one first. An attribute has its bare name. */
  public static List<String> alternatives(Row row) {
    Selector selector = row.selector();
    if (selector == null) {
      return List.of(row.isAttribute() ? row.name() : "<" + row.name() + ">");
    }
    return selector.values().stream().map(value -> selected(row, selector, value)).toList();
  }

  private static String selected(Row row, Selector selector, String value) {
    StringBuilder name = new StringBuilder("<" + row.name());
    selector.path().forEach(step -> name.append("><").append(step));
    String attribute = selector.attribute();
    if (attribute != null) {
      return name + " " + attribute + "=\"" + (selector.acceptsAnything() ? "…" : value) + "\">";
    }
    return name + (selector.acceptsAnything() ? ">" : ">" + value + "</" + row.name() + ">");
  }
}
