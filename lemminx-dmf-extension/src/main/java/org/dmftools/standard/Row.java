package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/** What the standard says of one element or attribute at one place. See docs/rule-data.md. */
public final class Row {
  private final Table table;
  private final String step;
  private final String name;
  private final @Nullable Selector selector;
  private final DataNode data;
  private final RowFields fields;
  private final String clause;
  private final @Nullable Vocabulary ownValues;
  private final Supplier<Content> content;

  /**
   * The rows below a row. Most documents use a small part of a table, so they are made on demand.
   */
  private record Content(
      List<Row> attributes, List<Row> children, Map<String, List<Row>> childrenByName) {}

  Row(Table table, String step, RowSource source, String inheritedClause) {
    this.table = table;
    this.step = step;
    int bracket = step.indexOf('[');
    name = RowPaths.plain(step).substring(step.startsWith("@") ? 1 : 0);
    selector = bracket < 0 ? null : Selector.parse(step.substring(bracket + 1, step.length() - 1));
    Family family = table.standard().family();
    data = source.fields();
    fields = RowFields.read(data, family.files());
    clause = family.cite(Objects.requireNonNullElse(fields.clause(), inheritedClause));
    DataNode values = fields.values();
    ownValues = values == null ? null : new Vocabulary("", values, clause, family, null);
    String sameAs = fields.sameAs();
    content =
        Suppliers.memoize(() -> sameAs == null ? contentOf(source) : table.row(sameAs).content());
  }

  private Content contentOf(RowSource source) {
    List<Row> attributes = new ArrayList<>();
    List<Row> children = new ArrayList<>();
    Map<String, List<Row>> childrenByName = new LinkedHashMap<>();
    for (Map.Entry<String, RowSource> child : source.children().entrySet()) {
      Row row = new Row(table, child.getKey(), child.getValue(), clause);
      if (row.isAttribute()) {
        attributes.add(row);
      } else {
        children.add(row);
        childrenByName.computeIfAbsent(row.name, unused -> new ArrayList<>()).add(row);
      }
    }
    return new Content(List.copyOf(attributes), List.copyOf(children), childrenByName);
  }

  /** Makes all the rows below, and refuses a reference to a row that is not there. */
  void audit() {
    String sameAs = fields.sameAs();
    if (sameAs != null && table.find(sameAs).isEmpty()) {
      throw data.get("sameAs").fault("the table " + table.name() + " has no such row");
    }
    for (Row child : sameAs == null ? children() : List.<Row>of()) {
      if (child.replacedBy() != null && !content().childrenByName.containsKey(child.replacedBy())) {
        throw child.data.get("replacedBy").fault("the row has no such sibling in " + table.name());
      }
      child.audit();
    }
  }

  /** The last step of the row's path, such as {@code identifier[@type=uuid]} or {@code @type}. */
  public String step() {
    return step;
  }

  /** The local name; an attribute in a namespace has its usual prefix, as in {@code xlink:href}. */
  public String name() {
    return name;
  }

  public boolean isAttribute() {
    return step.startsWith("@");
  }

  public @Nullable Selector selector() {
    return selector;
  }

  public Obligation use() {
    return fields.use();
  }

  /** Whether the row's absence is an error wherever its parent is present. */
  public boolean isRequired() {
    return use() == Obligation.M && !isSituational();
  }

  public boolean isSituational() {
    return fields.situational();
  }

  public String clause() {
    return clause;
  }

  /** The Czech description. */
  public String text() {
    return fields.text();
  }

  public @Nullable String marc() {
    return fields.marc();
  }

  public @Nullable String dc() {
    return fields.dc();
  }

  public @Nullable String dcValue() {
    return fields.dcValue();
  }

  /** For an element of earlier versions, the name of the sibling that has taken its place. */
  public @Nullable String replacedBy() {
    return fields.replacedBy();
  }

  /** Whether what the element holds is no part of the record. */
  public boolean isForbidden() {
    return use() == Obligation.X && replacedBy() == null;
  }

  public @Nullable Vocabulary vocabulary() {
    String named = fields.vocabulary();
    return named == null ? ownValues : table.standard().vocabulary(named);
  }

  /** The value, when the list is closed and offers just one. */
  public @Nullable String fixedValue() {
    Vocabulary values = vocabulary();
    return values != null && !isOpen() && values.current().size() == 1
        ? values.current().get(0).value()
        : null;
  }

  public boolean isOpen() {
    return fields.open();
  }

  public @Nullable FormatName format() {
    return fields.format();
  }

  public boolean repeats() {
    return fields.repeats();
  }

  public boolean mayBeEmpty() {
    return fields.mayBeEmpty();
  }

  public Severity atMost() {
    return fields.atMost();
  }

  public Severity valuesAtMost() {
    return fields.valuesAtMost().atMost(atMost());
  }

  public List<Row> attributes() {
    return content().attributes;
  }

  public @Nullable Row attribute(String attributeName) {
    for (Row attribute : content().attributes) {
      if (attribute.name.equals(attributeName)) {
        return attribute;
      }
    }
    return null;
  }

  /** The rows of child elements, in the standard's order. */
  public List<Row> children() {
    return content().children;
  }

  /** The names of child elements, each once, in the standard's order. */
  public Set<String> childNames() {
    return Collections.unmodifiableSet(content().childrenByName.keySet());
  }

  /** The plain row and the selector rows for children of that name. */
  public List<Row> children(String childName) {
    return content().childrenByName.getOrDefault(childName, List.of());
  }

  /** Whether a mandatory selector row of that name stands in for the plain row. */
  public boolean demandsOneSortOf(String childName) {
    for (Row row : children(childName)) {
      if (row.selector() != null && row.isRequired()) {
        return true;
      }
    }
    return false;
  }

  /** Whether its attributes and children are those of another row. */
  public boolean borrowsContent() {
    return fields.sameAs() != null;
  }

  private Content content() {
    return content.get();
  }

  @Override
  public String toString() {
    return table.name() + ":" + step;
  }
}
