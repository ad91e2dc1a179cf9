package org.dmftools.rule.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Note;
import org.dmftools.check.Prior;
import org.dmftools.document.RowMatching;
import org.dmftools.rule.value.Choices;
import org.dmftools.rule.value.ValueEmpty;
import org.dmftools.rule.value.ValueNotAllowed;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Finds the element that would be the missing one, were its own fault mended. */
final class StandIns {
  private final CheckContext context;

  /** For each empty value, the doubts that held back the rows which claimed it before. */
  private final Map<XmlValue, List<Prior>> claims = new HashMap<>();

  StandIns(CheckContext context) {
    this.context = context;
  }

  /**
   * Reports the fault of a stand-in, and says whether there certainly is one. Adds to {@code
   * doubtful} the places where any finding would show one.
   */
  boolean explain(XmlElement parent, Row parentRow, Row row, List<Span> doubtful) {
    Selector selector = row.selector();
    if (selector == null) {
      return false;
    }
    for (XmlElement sibling : parent.children(row.name())) {
      Row own = RowMatching.rowOf(sibling, parentRow);
      List<XmlValue> tested = RowMatching.tested(sibling, selector);
      if (own != null && own.selector() != null) {
        if (tested.size() == 1 && hasFormOf(sibling, row)) {
          ifFaulty(
              sibling.valueSpan(),
              doubtful,
              ValueNotAllowed.reportSelecting(
                  context, tested.get(0), row, selector.values().get(0)));
        }
      } else if (tested.isEmpty()) {
        hintIfFaulty(sibling.startTagSpan(), doubtful, sibling, selector);
      } else if (tested.stream()
          .anyMatch(value -> explain(sibling, value, row, selector, doubtful))) {
        return true;
      }
    }
    return false;
  }

  private boolean explain(
      XmlElement sibling, XmlValue value, Row row, Selector selector, List<Span> doubtful) {
    if (value.value().isEmpty() && !selector.acceptsAnything()) {
      Prior earlier = Prior.in(doubtful);
      Draft draft = ValueEmpty.reportSelecting(context, value, row, selector).unless(earlier);
      List<Prior> rivals = claims.computeIfAbsent(value, unused -> new ArrayList<>());
      rivals.forEach(draft::onlyWith);
      rivals.add(earlier);
      return true;
    }
    hintIfFaulty(value.mark(), doubtful, sibling, selector);
    Optional<String> meant = Spelling.nearest(value.value(), selector.values());
    meant.ifPresent(
        right ->
            ValueNotAllowed.reportSelecting(context, value, row, right).unless(Prior.in(doubtful)));
    return meant.isPresent();
  }

  /** Completes a sibling that lacks only the attribute by which the row would know it. */
  static Optional<Fix> completion(XmlElement parent, Row row) {
    Selector selector = row.selector();
    String attribute = selector == null ? null : selector.attribute();
    if (selector == null
        || attribute == null
        || !selector.path().isEmpty()
        || selector.acceptsAnything()) {
      return Optional.empty();
    }
    return parent.children(row.name()).stream()
        .filter(sibling -> sibling.attribute(attribute) == null)
        .filter(sibling -> hasFormOf(sibling, row) || hasMarkOf(sibling, row))
        .findFirst()
        .map(sibling -> Fixes.setAttribute(sibling, attribute, selector.values().get(0), false));
  }

  /** Whether it has an attribute with the one value that the row allows. */
  private static boolean hasMarkOf(XmlElement sibling, Row row) {
    return row.attributes().stream()
        .anyMatch(each -> sibling.get(each.name()).equals(each.fixedValue()));
  }

  /** Whether the value is right for the row's type, as a UUID typed ISBN is. */
  private static boolean hasFormOf(XmlElement sibling, Row row) {
    return row.format() != null && !sibling.value().isEmpty() && Choices.fits(sibling, row);
  }

  private void hintIfFaulty(
      Span place, List<Span> doubtful, XmlElement sibling, Selector selector) {
    String attribute = selector.attribute();
    if (attribute != null
        && selector.path().isEmpty()
        && selector.values().size() == 1
        && !selector.acceptsAnything()) {
      ifFaulty(
          place,
          doubtful,
          Hints.value(context, sibling, attribute, selector.values().get(0), false));
    } else {
      doubtful.add(place);
    }
  }

  /** Only the first faulty sibling stands in. */
  private static void ifFaulty(Span place, List<Span> doubtful, Note<?> note) {
    note.unless(Prior.in(doubtful));
    note.onlyWith(Prior.in(place));
    doubtful.add(place);
  }
}
