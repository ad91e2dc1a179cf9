package org.dmftools.rule.value;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Set;
import org.dmftools.check.CheckContext;
import org.dmftools.document.RowMatching;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Which values of a list suit an element as it is written, and when one of them is certain. */
public final class Choices {
  /** More values than these are not offered as fixes. */
  public static final int MOST_OFFERED = 5;

  /** Attributes of METS that only name a part of it, and state no fact of their own. */
  private static final Set<String> CAPTIONS =
      Set.of("fileGrp/USE", "structMap/LABEL", "mdWrap/MIMETYPE");

  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private Choices() {}

  /**
   * Whether the one allowed value may replace what is written. Another checksum type, authority or
   * encoding says that the data are different, and relabelling them would not convert them.
   */
  static boolean mayReplace(XmlAttribute written, String fixed) {
    return isMistyped(written.value(), fixed)
        || CAPTIONS.contains(written.owner().name() + "/" + written.name());
  }

  /** Whether one letter was left out or added. */
  static boolean isMistyped(String written, String fixed) {
    String was = Spelling.fold(written);
    String right = Spelling.fold(fixed);
    return Spelling.isSlipOf(was, right)
        && Spelling.distance(was, right) == 1
        && was.length() != right.length()
        && DIGIT.retainFrom(was).equals(DIGIT.retainFrom(right));
  }

  /** Whether a fixed attribute may be filled in: the element's other values bear it out. */
  public static boolean mayFill(XmlElement element, Row elementRow, Row attribute) {
    // Only the file's name shows its type.
    return !(element.is(Namespaces.METS, "file") && attribute.name().equals("MIMETYPE"))
        && fits(element, elementRow)
        && isOfItsList(element, elementRow)
        && element.attributes().stream()
            .allMatch(other -> fits(other, elementRow.attribute(other.name())));
  }

  /** A code from another list, or in other letters, does not show that this list is meant. */
  private static boolean isOfItsList(XmlElement element, Row row) {
    Vocabulary values = row.vocabulary();
    return values == null
        || row.isOpen()
        || element.value().isEmpty()
        || values.find(element.value()).isPresent();
  }

  /** Whether a value is empty, or is of the row's list and format, apart from its spelling. */
  public static boolean fits(XmlValue node, @Nullable Row row) {
    if (row == null || node.value().isEmpty()) {
      return true;
    }
    Vocabulary values = row.vocabulary();
    FormatName format = row.format();
    return (values == null || row.isOpen() || values.meantBy(node.value()).isPresent())
        && (format == null
            || Formats.judge(format, node.value()).filter(fault -> !fault.certain()).isEmpty());
  }

  /** The values for an attribute that the element's content and its siblings allow. */
  public static List<String> suiting(
      CheckContext context, XmlElement element, String attribute, List<String> values) {
    XmlElement parent = element.parent();
    Row parentRow = parent == null ? null : context.analysis().bindings().rowOf(parent);
    if (parent == null || parentRow == null) {
      return values;
    }
    List<Row> needed = neededOf(element, parent, parentRow, attribute, values);
    return values.stream()
        .filter(
            value ->
                parentRow.children(element.name()).stream()
                    .filter(row -> selects(row, List.of(), attribute, value))
                    .allMatch(
                        row ->
                            fits(element, row)
                                && keepsFitting(
                                    element, RowMatching.rowOf(element, parentRow), row)))
        .filter(value -> !isTaken(context, parent, element.name(), attribute, value))
        .filter(
            value ->
                needed.isEmpty()
                    || needed.stream().anyMatch(row -> selects(row, List.of(), attribute, value)))
        .toList();
  }

  /** The mandatory rows that no sibling meets, and only this element is left to meet. */
  private static List<Row> neededOf(
      XmlElement element, XmlElement parent, Row parentRow, String attribute, List<String> values) {
    List<Row> unmet =
        parentRow.children(element.name()).stream()
            .filter(
                row ->
                    row.isRequired()
                        && values.stream()
                            .anyMatch(value -> selects(row, List.of(), attribute, value)))
            .filter(
                row ->
                    parent.children().stream().noneMatch(other -> RowMatching.fulfils(other, row)))
            .toList();
    boolean alone =
        !unmet.isEmpty()
            && parent.children(element.name()).stream()
                .allMatch(other -> other.equals(element) || values.contains(other.get(attribute)));
    return alone ? unmet : List.of();
  }

  /** Whether all that fits one row, in the element and below it, fits another too. */
  private static boolean keepsFitting(XmlElement element, @Nullable Row now, @Nullable Row then) {
    if (now == null || then == null) {
      return true;
    }
    return (fits(element, then) || !fits(element, now))
        && element.attributes().stream()
            .noneMatch(each -> forbids(then, each) && !forbids(now, each))
        && element.children().stream()
            .allMatch(
                child ->
                    keepsFitting(
                        child, RowMatching.rowOf(child, now), RowMatching.rowOf(child, then)));
  }

  private static boolean forbids(Row row, XmlAttribute attribute) {
    Row own = row.attribute(attribute.name());
    return own != null && own.isForbidden();
  }

  /** Whether the value would make the parent a second one of its sort, such as a page's number. */
  private static boolean isTaken(
      CheckContext context, XmlElement parent, String child, String attribute, String value) {
    XmlElement outer = parent.parent();
    Row outerRow = outer == null ? null : context.analysis().bindings().rowOf(outer);
    return outer != null
        && outerRow != null
        && outerRow.children(parent.name()).stream()
            .filter(row -> selects(row, List.of(child), attribute, value))
            .anyMatch(
                row ->
                    outer.children().stream()
                        .anyMatch(
                            other -> !other.equals(parent) && RowMatching.fulfils(other, row)));
  }

  private static boolean selects(Row row, List<String> path, String attribute, String value) {
    Selector selector = row.selector();
    return selector != null
        && selector.path().equals(path)
        && attribute.equals(selector.attribute())
        && selector.accepts(value);
  }
}
