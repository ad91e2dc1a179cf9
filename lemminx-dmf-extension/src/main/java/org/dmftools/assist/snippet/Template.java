package org.dmftools.assist.snippet;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.assist.TabStops;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Table;
import org.dmftools.standard.Term;
import org.dmftools.standard.Versions;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Expands the notation of {@code snippets/}, which docs/completion.md describes. */
final class Template {
  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)(?:([?:@])([^}]*))?}");

  private final Profile profile;
  private final Table table;
  private final TabStops stops;
  private final Map<String, String> variables;

  /** The tab stops made so far, by name. Parts share them, so that a value is typed once. */
  private final Map<String, String> fields;

  Template(Profile profile, Table table, TabStops stops, Map<String, String> variables) {
    this(profile, table, stops, variables, new HashMap<>());
  }

  private Template(
      Profile profile,
      Table table,
      TabStops stops,
      Map<String, String> variables,
      Map<String, String> fields) {
    this.profile = profile;
    this.table = table;
    this.stops = stops;
    this.variables = variables;
    this.fields = fields;
  }

  /** Whether every test in an element's {@code if} holds. */
  boolean admits(XmlElement element) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(element.get("if"))
        .allMatch(test -> test.startsWith("!") ? !holds(test.substring(1)) : holds(test));
  }

  /** The content of a {@code use} or an {@code offer}: its own, or that of the part it names. */
  List<NewElement> use(XmlElement use) {
    Map<String, String> inner = new HashMap<>(variables);
    use.attributes().forEach(attribute -> inner.put(attribute.name(), attribute.value()));
    return new Template(profile, table, stops, inner, fields)
        .content(use.get("part").isEmpty() ? use : Parts.named(use.get("part")));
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
    content(source).forEach(element::add);
    return source.value().isEmpty() ? element : element.text(filled(source.value()));
  }

  private boolean holds(String test) {
    String name = test.substring(0, test.indexOf('='));
    String expected = test.substring(name.length() + 1);
    return switch (name) {
      case "has" -> table.find(expected).filter(row -> row.use() != Obligation.X).isPresent();
      case "since" -> !Versions.isBefore(profile.version(), expected);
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
                  case "?" -> stops.blank(detail);
                  case "@" ->
                      stops.choice(
                          profile.vocabulary(detail).current().stream().map(Term::value).toList());
                  default -> stops.choice(Splitter.on('|').splitToList(detail));
                });
  }
}
