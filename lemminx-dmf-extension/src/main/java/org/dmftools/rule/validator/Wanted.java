package org.dmftools.rule.validator;

import java.util.List;
import java.util.Set;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Demand;
import org.dmftools.standard.Filter;
import org.dmftools.standard.Row;
import org.dmftools.standard.ValueForm;
import org.dmftools.standard.Vocabulary;
import org.jspecify.annotations.Nullable;

/** How a demand is named in a message, and what is written to meet it. */
final class Wanted {
  private static final int MOST_OFFERED = 5;

  private Wanted() {}

  /** Such as {@code <identifier type="uuid">}. */
  static String name(Demand demand) {
    StringBuilder tag = new StringBuilder("<" + demand.name());
    StringBuilder content = new StringBuilder();
    for (Filter filter : demand.filters()) {
      String value = filter.wanted().orElse(null);
      if (value == null) {
        continue;
      }
      filter.path().forEach(step -> tag.append("><").append(step));
      if (filter.attribute() == null) {
        content.append(value).append("</").append(demand.name()).append('>');
      } else {
        tag.append(' ').append(filter.attribute()).append("=\"").append(value).append('"');
      }
    }
    return tag + ">" + content;
  }

  /** The few values, if any, that both the validator and the standard's row take. */
  static List<String> values(@Nullable ValueForm form, @Nullable Row row) {
    Vocabulary listed = row == null || row.isOpen() ? null : row.vocabulary();
    List<String> values =
        (form == null ? Set.<String>of() : form.values())
            .stream()
                .filter(
                    value ->
                        listed == null
                            || listed.find(value).filter(listed.current()::contains).isPresent())
                .limit(MOST_OFFERED + 1)
                .toList();
    return values.size() > MOST_OFFERED ? List.of() : values;
  }

  /** The least that meets a demand. A value that a person must supply is left empty. */
  static NewElement element(Demand demand, String parentNamespace) {
    String namespace = demand.namespaceBelow(parentNamespace);
    NewElement element = new NewElement(namespace, demand.name());
    demand.attributes().stream()
        .filter(Demand::mandatory)
        .forEach(attribute -> element.attribute(attribute.name(), fixedValue(attribute)));
    demand.children().stream()
        .filter(Demand::mandatory)
        .forEach(child -> element.add(element(child, namespace)));
    if (element.children().isEmpty()) {
      element.text(fixedValue(demand));
    }
    demand
        .filters()
        .forEach(filter -> filter.wanted().ifPresent(value -> set(element, filter, value)));
    return element;
  }

  private static String fixedValue(Demand demand) {
    List<String> values = values(demand.form(), null);
    return values.size() == 1 ? values.get(0) : "";
  }

  private static void set(NewElement element, Filter filter, String value) {
    NewElement target = element;
    for (String step : filter.path()) {
      target = target.child(step);
    }
    String attribute = filter.attribute();
    if (attribute == null) {
      target.text(value);
    } else {
      target.attribute(attribute, value);
    }
  }
}
