package org.dmftools.check.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureNumberedTypeText;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.catalog.ValueFormerText;
import org.dmftools.catalog.ValueNotAllowedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.check.format.FormatFault;
import org.dmftools.check.format.Formats;
import org.dmftools.check.format.IssueDates;
import org.dmftools.crosswalk.InStep;
import org.dmftools.edit.Edits;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Term;
import org.dmftools.standard.ValueFormat;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Judges one value by its row: the list of values and the format. */
final class ValueJudge {
  private static final int MOST_LISTED = 12;
  private static final int MOST_CHOICES = 5;
  private static final Pattern LOCAL_LANGUAGE = Pattern.compile("q[a-t][a-z]");
  private static final Pattern NUMBERED_TYPE = Pattern.compile("(CHAPTER|PAGE)_\\d+");

  /** An element with one of these states a fact even without text. */
  private static final Set<String> LINKS = Set.of("valueURI", "xlink:href");

  private final CheckContext context;

  ValueJudge(CheckContext context) {
    this.context = context;
  }

  void empty(XmlValue node, Row row, boolean required) {
    if (!required) {
      Draft blank =
          context.report(node.nameSpan(), ValueBlankText.optional(Names.of(node))).under(row);
      XmlValue removed = withEmptiedParents(node);
      if (!(removed instanceof XmlElement element)
          || (element.attributesWithin(LINKS).isEmpty()
              && !isAllThatParentHas(element)
              && !isReferredTo(element))) {
        blank.fix(Fixes.remove(removed, false));
      }
      return;
    }
    Draft draft =
        context.report(node.nameSpan(), ValueEmptyText.required(Names.of(node))).under(row);
    String value =
        node instanceof XmlElement element
            ? InStep.leftInDc(context.analysis(), element).orElseGet(() -> Skeletons.valueFor(row))
            : Skeletons.valueFor(row);
    if (!value.isEmpty()) {
      draft.fix(
          Fixes.changeValue(context, node, value, row.fixedValue() != null && mayFill(node, row)));
    }
  }

  private boolean mayFill(XmlValue node, Row row) {
    if (node instanceof XmlAttribute attribute) {
      Row owner = context.analysis().bindings().rowOf(attribute.owner());
      return owner != null && Choices.mayFill(attribute.owner(), owner, row);
    }
    // A registry's name says what the key beside it is, and only a person can tell.
    return !node.name().equals("formatRegistryName") && ((XmlElement) node).attributes().isEmpty();
  }

  private boolean isReferredTo(XmlElement element) {
    return !element.get("ID").isEmpty()
        && !context.document().ids().referencesTo(element.get("ID")).isEmpty();
  }

  /** Without it, a mandatory parent would be the empty one. */
  private boolean isAllThatParentHas(XmlElement element) {
    XmlElement parent = element.parent();
    Row row = parent == null ? null : context.analysis().bindings().rowOf(parent);
    return parent != null && parent.children().size() == 1 && row != null && !row.mayBeEmpty();
  }

  /** An optional element that holds nothing but the blank one goes with it. */
  private XmlValue withEmptiedParents(XmlValue node) {
    XmlElement parent = node instanceof XmlElement element ? element.parent() : null;
    if (parent == null || parent.children().size() > 1 || parent.attribute("ID") != null) {
      return node;
    }
    Row row = context.analysis().bindings().rowOf(parent);
    boolean isRecord = parent.parent() == null || parent.parent().name().equals("xmlData");
    return row == null || isRecord || row.isRequired() || row.mayBeEmpty()
        ? node
        : withEmptiedParents(parent);
  }

  /** {@code elementRow} is the row of the element that the value is, or is on. */
  void judge(XmlValue node, Row row, Row elementRow) {
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary != null) {
      Optional<Term> term = vocabulary.find(node.value());
      if (term.isPresent()) {
        judgeListed(node, row, term.get(), elementRow);
      } else if (!isLawfulUnlisted(node.value(), vocabulary)) {
        judgeUnlisted(node, row, vocabulary, elementRow);
      }
    }
    ValueFormat format = row.format();
    if (format != null) {
      Formats.judge(format, node).ifPresent(fault -> report(fault, node, row));
    }
  }

  private void judgeListed(XmlValue node, Row row, Term term, Row elementRow) {
    if (term.status() != Term.Status.FORMER) {
      return;
    }
    String today = term.replacedBy();
    if (today == null) {
      context
          .report(node.valueSpan(), ValueFormerText.withdrawn(node.value(), Names.of(node)))
          .under(row);
    } else {
      context
          .report(node.valueSpan(), ValueFormerText.replaced(node.value(), today))
          .under(row)
          .fix(Schemes.respell(context, node, row, today, fitsItsElement(node, elementRow)));
    }
  }

  /** An authority says what the element's text is: siglaADR is true of a sigla only. */
  private static boolean fitsItsElement(XmlValue node, Row elementRow) {
    ValueFormat format = elementRow.format();
    return format == null
        || !(node instanceof XmlAttribute attribute)
        || Formats.judge(format, attribute.owner().value()).isEmpty();
  }

  /** ISO 639-2 keeps a range for local use, and MARC pads two-letter country codes. */
  private static boolean isLawfulUnlisted(String value, Vocabulary vocabulary) {
    return switch (vocabulary.name()) {
      case "languages" -> LOCAL_LANGUAGE.matcher(value).matches();
      case "countries" ->
          value.endsWith("-")
              && vocabulary.find(value.substring(0, value.length() - 1)).isPresent();
      default -> false;
    };
  }

  private void judgeUnlisted(XmlValue node, Row row, Vocabulary vocabulary, Row elementRow) {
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
    } else if (isNumberedDivision(node.value(), vocabulary)) {
      String plain = node.value().substring(0, node.value().lastIndexOf('_'));
      context
          .report(node.valueSpan(), StructureNumberedTypeText.misprint(node.value(), plain))
          .fix(Fixes.changeValue(context, node, plain, true));
    } else if (!row.isOpen()) {
      reportUnknown(node, row, vocabulary).clause(row.clause()).atMost(row.valuesAtMost());
    }
  }

  /** The DMF's table of divs misprints two types with the number that belongs to their IDs. */
  private static boolean isNumberedDivision(String value, Vocabulary vocabulary) {
    return vocabulary.name().equals("division-types") && NUMBERED_TYPE.matcher(value).matches();
  }

  private Draft reportUnknown(XmlValue node, Row row, Vocabulary vocabulary) {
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
        nearest.map(List::of).orElse(allowed.size() <= MOST_CHOICES ? allowed : List.of());
    if (node instanceof XmlAttribute attribute) {
      choices = Choices.suiting(context, attribute.owner(), attribute.name(), choices);
    }
    choices.forEach(choice -> draft.fix(Fixes.changeValue(context, node, choice, false)));
    return draft;
  }

  private void report(FormatFault fault, XmlValue node, Row row) {
    Draft draft =
        context
            .report(fault.key(), node.valueSpan(), node.value())
            .atMost(row.valuesAtMost())
            .atMost(fault.atMost());
    if (fault.key().startsWith("date.format") || fault.key().startsWith("value.")) {
      draft.clause(row.clause());
    }
    String correction = fault.correction();
    if (correction != null) {
      draft.fix(Schemes.respell(context, node, row, correction, fault.certain()));
    }
    if (fault.key().equals(IssueDates.BRACKETED)
        && correction != null
        && node instanceof XmlElement date
        && date.attribute("qualifier") == null) {
      // The brackets said that the date is not printed in the book; the qualifier keeps that fact.
      draft.extendFixes(
          () ->
              List.of(Edits.setAttribute(date, "qualifier", IssueDates.qualifierFor(correction))));
    }
  }
}
