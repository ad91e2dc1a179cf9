package org.dmftools.standard;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.RuleFiles;
import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/** What the standard says of one element or attribute at one place. See docs/rule-data.md. */
public final class Row {
  private static final List<String> NOT_INHERITED = List.of("use", "situational", "repeat");

  private final Table table;
  private final String step;
  private final String name;
  private final @Nullable Selector selector;
  private final JsonObject fields;
  private final Obligation use;
  private final String clause;
  private final @Nullable ValueFormat format;
  private final Severity atMost;
  private final boolean situational;
  private final boolean repeats;
  private final boolean mayBeEmpty;
  private final @Nullable String sameAs;
  private final List<Row> attributes = new ArrayList<>();
  private final List<Row> children = new ArrayList<>();
  private final Map<String, List<Row>> childrenByName = new LinkedHashMap<>();
  private final @Nullable String vocabularyName;
  private final @Nullable Vocabulary ownValues;

  Row(Table table, String step, RowSource source, String inheritedClause) {
    this.table = table;
    this.step = step;
    int bracket = step.indexOf('[');
    name = step.substring(step.startsWith("@") ? 1 : 0, bracket < 0 ? step.length() : bracket);
    selector = bracket < 0 ? null : Selector.parse(step.substring(bracket + 1, step.length() - 1));
    fields = source.fields;
    use = Obligation.valueOf(RuleFiles.string(fields, "use", "O"));
    clause = RuleFiles.string(fields, "clause", inheritedClause);
    String formatId = RuleFiles.string(fields, "format");
    format = formatId == null ? null : ValueFormat.parse(formatId);
    atMost = severity(fields, "atMost");
    situational = RuleFiles.flag(fields, "situational", false);
    repeats = RuleFiles.flag(fields, "repeat", true);
    mayBeEmpty = RuleFiles.flag(fields, "mayBeEmpty", false);
    sameAs = RuleFiles.string(fields, "sameAs");
    vocabularyName = RuleFiles.string(fields, "vocabulary");
    ownValues =
        fields.get("values") instanceof JsonObject values
            ? new Vocabulary("", values, clause)
            : null;
    source.children.forEach((childStep, child) -> add(childStep, child, source));
  }

  private void add(String childStep, RowSource child, RowSource parent) {
    if (child.removed) {
      return;
    }
    Row row = new Row(table, childStep, withPlainRow(childStep, child, parent), clause);
    if (row.isAttribute()) {
      attributes.add(row);
    } else {
      children.add(row);
      childrenByName.computeIfAbsent(row.name, unused -> new ArrayList<>()).add(row);
    }
  }

  private static RowSource withPlainRow(String step, RowSource source, RowSource parent) {
    int bracket = step.indexOf('[');
    RowSource plain = bracket < 0 ? null : parent.children.get(step.substring(0, bracket));
    if (plain == null) {
      return source;
    }
    RowSource merged = plain.overlaidWith(source);
    NOT_INHERITED.stream().filter(key -> !source.fields.has(key)).forEach(merged.fields::remove);
    return merged;
  }

  private static Severity severity(JsonObject fields, String key) {
    return Severity.parse(RuleFiles.string(fields, key, "error")).orElseThrow();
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
    return use;
  }

  /** Whether the row's absence is an error wherever its parent is present. */
  public boolean isRequired() {
    return use == Obligation.M && !situational;
  }

  public boolean isSituational() {
    return situational;
  }

  public String clause() {
    return clause;
  }

  /** The Czech description. */
  public String text() {
    return RuleFiles.string(fields, "text", "");
  }

  public @Nullable String marc() {
    return RuleFiles.string(fields, "marc");
  }

  public @Nullable String dc() {
    return RuleFiles.string(fields, "dc");
  }

  public @Nullable String dcValue() {
    return RuleFiles.string(fields, "dcValue");
  }

  /** For an element of earlier versions, the name of the sibling that has taken its place. */
  public @Nullable String replacedBy() {
    return RuleFiles.string(fields, "replacedBy");
  }

  /** Whether what the element holds is no part of the record. */
  public boolean isForbidden() {
    return use == Obligation.X && replacedBy() == null;
  }

  public @Nullable Vocabulary vocabulary() {
    return vocabularyName == null ? ownValues : table.profile().vocabulary(vocabularyName);
  }

  /** The value, when the list is closed and offers just one. */
  public @Nullable String fixedValue() {
    Vocabulary values = vocabulary();
    return values != null && !isOpen() && values.current().size() == 1
        ? values.current().get(0).value()
        : null;
  }

  public boolean isOpen() {
    return RuleFiles.flag(fields, "open", false);
  }

  public @Nullable ValueFormat format() {
    return format;
  }

  public boolean repeats() {
    return repeats;
  }

  public boolean mayBeEmpty() {
    return mayBeEmpty;
  }

  public Severity atMost() {
    return atMost;
  }

  public Severity valuesAtMost() {
    return severity(fields, "valuesAtMost").atMost(atMost);
  }

  public List<Row> attributes() {
    return Collections.unmodifiableList(content().attributes);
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
    return Collections.unmodifiableList(content().children);
  }

  /** The names of child elements, each once, in the standard's order. */
  public Set<String> childNames() {
    return Collections.unmodifiableSet(content().childrenByName.keySet());
  }

  /** The plain row and the selector rows for children of that name. */
  public List<Row> children(String childName) {
    return content().childrenByName.getOrDefault(childName, List.of());
  }

  private Row content() {
    return sameAs == null ? this : table.row(sameAs);
  }

  @Override
  public String toString() {
    return table.name() + ":" + step;
  }
}
