package org.dmftools.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;

/**
 * Builds the least that a row demands: its mandatory attributes and children, with the values that
 * follow from the rules.
 */
public final class Skeletons {
  private static final DateTimeFormatter TO_SECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

  /** Rows may nest in themselves, as logical divs do. */
  private static final int MAX_DEPTH = 8;

  private Skeletons() {}

  /** A value that a person must supply is left empty. */
  public static NewElement of(Row row, String namespace) {
    return build(row, namespace, 0);
  }

  /** The value that a row fixes, a fresh UUID, or the current time; else empty. */
  public static String valueFor(Row row) {
    String fixed = row.fixedValue();
    FormatName format = row.format();
    if (fixed != null || format == null) {
      return Objects.requireNonNullElse(fixed, "");
    }
    return switch (format) {
      case UUID -> UUID.randomUUID().toString();
      case DATE_TIME_MINUTES, DATE_TIME_SECONDS -> now();
      case DATE -> LocalDate.now(ZoneId.systemDefault()).toString();
      default -> "";
    };
  }

  public static String now() {
    return toSeconds(LocalDateTime.now(ZoneId.systemDefault()));
  }

  public static String toSeconds(LocalDateTime time) {
    return time.format(TO_SECONDS);
  }

  /**
   * The children that an element must have. A mandatory selector row stands in for its plain row.
   */
  public static List<Row> requiredChildren(Row row) {
    return row.children().stream()
        .filter(Row::isRequired)
        .filter(child -> child.selector() != null || !row.demandsOneSortOf(child.name()))
        .toList();
  }

  private static NewElement build(Row row, String namespace, int depth) {
    NewElement element = new NewElement(namespace, row.name());
    row.attributes().stream()
        .filter(Row::isRequired)
        .forEach(attribute -> element.attribute(attribute.name(), valueFor(attribute)));
    if (depth < MAX_DEPTH) {
      requiredChildren(row).forEach(child -> element.add(build(child, namespace, depth + 1)));
    }
    if (element.children().isEmpty()
        && !(row.mayBeEmpty() && row.children().isEmpty() && !row.attributes().isEmpty())) {
      element.text(valueFor(row));
    }
    Selector selector = row.selector();
    if (selector != null) {
      satisfy(selector, element);
    }
    return element;
  }

  private static void satisfy(Selector selector, NewElement element) {
    NewElement target = element;
    for (String step : selector.path()) {
      target = target.child(step);
    }
    String value = selector.acceptsAnything() ? "" : selector.values().get(0);
    String attribute = selector.attribute();
    if (attribute == null) {
      target.text(value);
    } else {
      target.attribute(attribute, value);
    }
  }
}
