package org.dmftools.build;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.document.CataloguingRules;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Level;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.standard.Term;
import org.dmftools.standard.Versions;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Expands the notation of {@code snippets/}, which docs/rule-data.md describes, for one kind of
 * record.
 */
public final class Template {
  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)(?:([?:@])([^}]*))?}");

  private final Standard standard;
  private final RecordKind kind;
  private final CataloguingRules rules;
  private final Unknowns unknowns;
  private final Map<String, String> variables;

  /** The unknowns made so far, by name. Parts share them, so that a value is typed once. */
  private final Map<String, String> fields;

  private Template(
      Standard standard,
      RecordKind kind,
      CataloguingRules rules,
      Unknowns unknowns,
      Map<String, String> variables,
      Map<String, String> fields) {
    this.standard = standard;
    this.kind = kind;
    this.rules = rules;
    this.unknowns = unknowns;
    this.variables = variables;
    this.fields = fields;
  }

  /** With the variables that the kind's table gives. */
  public static Template of(
      Standard standard, RecordKind kind, CataloguingRules rules, Unknowns unknowns) {
    Table table = standard.table(kind.table(), rules.id());
    Map<String, String> variables =
        Map.of(
            "kind", kind.id(),
            "level", kind.level().stem(),
            "genre", kind.genre(),
            "rules", rules.id(),
            "resource", firstValue(table, "typeOfResource"),
            "metsType", standard.family().metsNames().type(),
            "now", Skeletons.now());
    return new Template(standard, kind, rules, unknowns, variables, new HashMap<>());
  }

  /** The value that a row offers first; empty if it offers none. */
  static String firstValue(Table table, String path) {
    return table
        .find(path)
        .map(Row::vocabulary)
        .flatMap(terms -> terms.current().stream().findFirst())
        .map(Term::value)
        .orElse("");
  }

  /** The records that every package has above this one, with the same unknowns. */
  public List<NewRecord> recordsAbove() {
    return standard.levels().all().stream()
        .filter(Level::isAlwaysAbove)
        .map(level -> NewRecord.of(ofKind(level.plainKind()), 1))
        .toList();
  }

  private Template ofKind(RecordKind other) {
    return new Template(
        standard, other, rules, unknowns, of(standard, other, rules, unknowns).variables, fields);
  }

  /** This template with more values, each for the variable or the field of that name. */
  public Template with(Map<String, String> values) {
    Map<String, String> all = new HashMap<>(variables);
    all.putAll(values);
    return new Template(standard, kind, rules, unknowns, all, fields);
  }

  Standard standard() {
    return standard;
  }

  RecordKind kind() {
    return kind;
  }

  CataloguingRules rules() {
    return rules;
  }

  Table table() {
    return standard.table(kind.table(), rules.id());
  }

  XmlElement part(String name) {
    return TemplateFiles.named(standard.family(), name);
  }

  /** The one element that a part writes. */
  public NewElement single(String partName) {
    return content(part(partName)).get(0);
  }

  /** Whether every test in an element's {@code if} holds. */
  public boolean admits(XmlElement element) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(element.get("if"))
        .allMatch(test -> test.startsWith("!") ? !holds(test.substring(1)) : holds(test));
  }

  /** The content of a {@code use} or an {@code offer}: its own, or that of the part it names. */
  public List<NewElement> use(XmlElement use) {
    return with(use.attributes().stream()
            .collect(Collectors.toMap(XmlAttribute::name, XmlAttribute::value)))
        .content(use.get("part").isEmpty() ? use : part(use.get("part")));
  }

  private List<NewElement> content(XmlElement parent) {
    List<NewElement> elements = new ArrayList<>();
    for (XmlElement child : parent.children()) {
      if (admits(child)) {
        elements.addAll(child.is("", "use") ? use(child) : List.of(element(child)));
      }
    }
    return elements;
  }

  private NewElement element(XmlElement source) {
    NewElement element = new NewElement(source.namespace(), source.name());
    source.attributes().stream()
        .filter(attribute -> !attribute.name().equals("if"))
        .forEach(attribute -> element.attribute(attribute.name(), filled(attribute.value())));
    element.addAll(content(source));
    return source.value().isEmpty() ? element : element.text(filled(source.value()));
  }

  private boolean holds(String test) {
    String name = test.substring(0, test.indexOf('='));
    String expected = test.substring(name.length() + 1);
    return switch (name) {
      case "has" -> table().find(expected).filter(row -> row.use() != Obligation.X).isPresent();
      case "since" -> !Versions.isBefore(standard.version(), expected);
      default -> Splitter.on('|').splitToList(expected).contains(variables.getOrDefault(name, ""));
    };
  }

  private String filled(String text) {
    return FIELD
        .matcher(text)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(value(field.group(1), field.group(2), field.group(3))));
  }

  private String value(String name, @Nullable String sign, String detail) {
    String given = variables.get(name);
    return given != null
        ? given
        : fields.computeIfAbsent(
            name,
            unused ->
                switch (Objects.requireNonNull(sign, name)) {
                  case "?" -> unknowns.blank(detail);
                  case "@" ->
                      unknowns.choice(
                          standard.vocabulary(detail).current().stream().map(Term::value).toList());
                  default -> unknowns.choice(Splitter.on('|').splitToList(detail));
                });
  }
}
