package org.dmftools.rule.value;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueNotAllowedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.rule.structure.StructureNumberedType;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** A value is one of its row's list, and spelt as there. */
public final class ValueNotAllowed {
  private static final int MOST_LISTED = 12;

  private static final Pattern LOCAL_LANGUAGE = Pattern.compile("q[a-t][a-z]");

  private ValueNotAllowed() {}

  /**
   * Judges a value that the list lacks; {@code elementRow} is the row of the element that it is, or
   * is on.
   */
  public static void check(
      CheckContext context, XmlValue node, Row row, Vocabulary vocabulary, Row elementRow) {
    if (isLawfulUnlisted(node.value(), vocabulary)) {
      return;
    }
    Optional<Term> meant = vocabulary.meantBy(node.value());
    if (meant.isPresent()) {
      String right = meant.get().value();
      Selector selector = elementRow.selector();
      boolean prescribed = !row.isOpen() || (selector != null && selector.values().contains(right));
      context
          .report(node.valueSpan(), ValueNotAllowedText.spelling(node.value(), right))
          .clause(row.clause())
          .atMost(prescribed ? row.valuesAtMost() : Severity.WARNING)
          .fix(Schemes.respell(context, node, row, right, true));
    } else if (!StructureNumberedType.check(context, node, vocabulary) && !row.isOpen()) {
      reportUnknown(context, node, row, vocabulary).clause(row.clause()).atMost(row.valuesAtMost());
    }
  }

  /** Reports the value that keeps an element from being the mandatory one of {@code row}. */
  public static Draft reportSelecting(CheckContext context, XmlValue value, Row row, String right) {
    return context
        .report(value.mark(), ValueNotAllowedText.nearest(value.value(), Names.of(value), right))
        .under(row)
        .fix(Fixes.changeValue(context, value, right, false))
        .asCause();
  }

  /** ISO 639-2 keeps a range for local use, and MARC pads two-letter country codes. */
  private static boolean isLawfulUnlisted(String value, Vocabulary vocabulary) {
    return switch (vocabulary.name()) {
      case "languages" -> LOCAL_LANGUAGE.matcher(value).matches();
      case "countries" ->
          value.endsWith("-")
              && vocabulary.find(value.substring(0, value.length() - 1)).isPresent();
      default -> vocabulary.continuesWith(value);
    };
  }

  private static Draft reportUnknown(
      CheckContext context, XmlValue node, Row row, Vocabulary vocabulary) {
    List<String> allowed = vocabulary.current().stream().map(Term::value).toList();
    if (allowed.size() == 1) {
      // Among alternatives told apart by a selector, the selector may be what is wrong.
      return context
          .report(
              node.valueSpan(),
              ValueNotAllowedText.fixed(node.value(), Names.of(node), allowed.get(0)))
          .fix(
              Fixes.changeValue(
                  context,
                  node,
                  allowed.get(0),
                  row.isRequired()
                      && node instanceof XmlAttribute attribute
                      && Choices.mayReplace(attribute, allowed.get(0))));
    }
    Optional<String> nearest = vocabulary.nearest(node.value()).map(Term::value);
    Draft draft;
    if (allowed.size() <= MOST_LISTED) {
      draft =
          context.report(
              node.valueSpan(), ValueNotAllowedText.listed(node.value(), Names.of(node), allowed));
    } else if (nearest.isPresent()) {
      draft =
          context.report(
              node.valueSpan(),
              ValueNotAllowedText.nearest(node.value(), Names.of(node), nearest.get()));
    } else {
      draft =
          context.report(
              node.valueSpan(),
              ValueNotAllowedText.many(node.value(), Names.of(node), allowed.subList(0, 3)));
    }
    List<String> choices =
        nearest.map(List::of).orElse(allowed.size() <= Choices.MOST_OFFERED ? allowed : List.of());
    if (node instanceof XmlAttribute attribute) {
      choices = Choices.suiting(context, attribute.owner(), attribute.name(), choices);
    }
    choices.forEach(choice -> draft.fix(Fixes.changeValue(context, node, choice, false)));
    return draft;
  }
}
