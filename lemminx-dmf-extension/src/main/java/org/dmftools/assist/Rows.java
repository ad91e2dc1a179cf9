package org.dmftools.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.Binding;
import org.dmftools.document.RowMatching;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Finds the rows that speak of a node, also while it is too unfinished to match a selector. */
public record Rows(Analysis analysis) {
  private static final Map<String, String> VOCABULARY_OF_AUTHORITY =
      Map.of("iso639-2b", "languages", "marcrelator", "relators", "marccountry", "countries");

  /** Whether the obligations of rows hold for an element's children. In a related item none do. */
  public static boolean bindInside(@Nullable XmlElement element) {
    return element == null
        || (!isRelatedItem(element) && element.ancestor(Namespaces.MODS, "relatedItem") == null);
  }

  private static boolean isRelatedItem(XmlElement element) {
    return element.is(Namespaces.MODS, "relatedItem");
  }

  public @Nullable Row of(XmlElement element) {
    Row own = analysis.bindings().rowOf(element);
    XmlElement parent = element.parent();
    if (own != null || parent == null || bindInside(parent)) {
      return own;
    }
    Row content = contentOf(parent);
    return content == null ? null : RowMatching.rowOf(element, content);
  }

  /** The row that lists an element's children. A related item may hold what a record may. */
  public @Nullable Row contentOf(XmlElement element) {
    Binding binding = analysis.bindings().around(element);
    return binding != null && isRelatedItem(element)
        ? binding.table().root()
        : candidates(element).stream().findFirst().orElse(null);
  }

  /** An element's row, then the selector rows that it may yet come to match. */
  public List<Row> candidates(XmlElement element) {
    Row own = of(element);
    List<Row> rows = new ArrayList<>(Stream.ofNullable(own).toList());
    if (own == null || own.selector() == null) {
      for (Row row : namesakes(element)) {
        Selector selector = row.selector();
        if (selector != null
            && !selector.acceptsAnything()
            && RowMatching.tested(element, selector).stream()
                .allMatch(value -> value.value().isEmpty())) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** All the rows for elements of this name at this place. */
  public List<Row> namesakes(XmlElement element) {
    XmlElement parent = element.parent();
    Row content =
        parent == null || !element.namespace().equals(RowMatching.childNamespace(parent))
            ? null
            : contentOf(parent);
    return content == null
        ? List.of()
        : content.children(element.name()).stream()
            .filter(row -> row.use() != Obligation.X)
            .toList();
  }

  /** The row for an attribute of an element, or for its text when the name is null. */
  public @Nullable Row of(XmlElement element, @Nullable String attribute) {
    return candidates(element).stream()
        .flatMap(row -> Stream.ofNullable(attribute == null ? row : row.attribute(attribute)))
        .findFirst()
        .orElse(null);
  }

  /** The list that a value comes from. Codes are known by their authority wherever they stand. */
  public @Nullable Vocabulary vocabulary(XmlElement element, @Nullable String attribute) {
    Row row = of(element, attribute);
    if (row != null && row.vocabulary() != null) {
      return row.vocabulary();
    }
    String name = null;
    if (attribute == null && !element.get("type").equals("text")) {
      name =
          element.is(Namespaces.DC, "language")
              ? "languages"
              : VOCABULARY_OF_AUTHORITY.get(element.get("authority"));
    } else if ("TYPE".equals(attribute) && new Pages(analysis).holdsPages(element.parent())) {
      name = analysis.levels().page().types();
    }
    return name == null ? null : analysis.standard().vocabulary(name);
  }
}
