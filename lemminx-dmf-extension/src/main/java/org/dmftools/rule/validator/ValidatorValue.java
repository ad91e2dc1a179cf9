package org.dmftools.rule.validator;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.catalog.ValidatorValueText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Demand;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.ValueForm;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlValue;

/** A value is one that the validator takes, and is written so that it reads it. */
public final class ValidatorValue {
  private static final int MOST_LISTED = 12;

  private ValidatorValue() {}

  static void report(CheckContext context, XmlValue node, Demand demand, ValueForm form) {
    Draft draft =
        context
            .report(node.mark(), complaint(node, form))
            .confirming(SameFault.on(node))
            .confirming(SameFault.around(node))
            .confirming(SameFault.onIdBeside(node))
            .replacing(SameFault.inDublinCore(context, node));
    if (node instanceof XmlElement element && repeatsBesideRightOne(element, form)) {
      draft.fix(Fixes.remove(context, element, demand.sure()));
      return;
    }
    Row row = context.analysis().bindings().rowOf(node);
    List<String> meant = Spelling.nearest(node.value(), form.values()).stream().toList();
    List<String> values = Wanted.values(meant.isEmpty() ? form : ValueForm.of(meant), row);
    values.forEach(
        value ->
            draft.fix(
                Fixes.changeValue(context, node, value, demand.sure() && values.size() == 1)));
    if (node instanceof XmlElement element && !values.isEmpty()) {
      // The standard has missed the element with the right value, and would add a second one.
      context.advise(
          Advice.prefer(
              lackingRight(element), Fixes.changeValue(context, node, values.get(0), false)));
      draft.confirming(lackingRight(element));
    }
    if (node instanceof XmlElement element && ModsRecord.isCancelledIdentifier(element)) {
      draft.fix(Fixes.remove(context, element, false));
    } else if (values.isEmpty()
        && node instanceof XmlAttribute
        && !demand.mandatory()
        && (row == null || !row.isRequired())) {
      draft.fix(Fixes.remove(node, false));
    }
  }

  private static boolean repeatsBesideRightOne(XmlElement element, ValueForm form) {
    return form.values().size() == 1
        && Objects.requireNonNull(element.parent()).children().stream()
            .anyMatch(other -> other.name().equals(element.name()) && form.accepts(other.value()));
  }

  private static Prior lackingRight(XmlElement element) {
    return SameFault.lacking(Objects.requireNonNull(element.parent()), element.name())
        .of(ElementMissingText.rule());
  }

  private static Complaint complaint(XmlValue node, ValueForm form) {
    String example = form.example();
    if (form.failsOnlyByCheckDigit(node.value())) {
      return ValidatorValueText.checkDigit(node.value());
    }
    if (!form.patterns().isEmpty() && example != null) {
      return ValidatorValueText.form(node.value(), Names.of(node), example);
    }
    return form.values().size() <= MOST_LISTED
        ? ValidatorValueText.listed(node.value(), Names.of(node), form.values())
        : ValidatorValueText.many(
            node.value(),
            Names.of(node),
            example == null ? form.values().stream().limit(3).toList() : List.of(example));
  }

  /** For a right value that is padded, or wrapped in CDATA. */
  static void unreadable(CheckContext context, XmlValue node) {
    context
        .report(
            node.mark(),
            Literal.of(node).isEmpty()
                ? ValidatorValueText.cdata(Names.of(node))
                : ValidatorValueText.padded(Names.of(node)))
        .confirming(SameFault.on(node))
        .confirming(SameFault.around(node))
        .fix(bareValue(node));
  }

  static Fix bareValue(XmlValue node) {
    String value = node.value();
    if (node instanceof XmlAttribute attribute) {
      Edit bare =
          new Edit(attribute.quotedSpan(), XmlText.escapeAttribute(value, attribute.quote()));
      return Fix.safe(ValidatorText.fixPlainValue(), () -> List.of(bare));
    }
    XmlElement element = (XmlElement) node;
    Span content = element.contentSpan();
    boolean losesComment =
        element.source().substring(content.start(), content.end()).contains("<!--");
    return new Fix(
        ValidatorText.fixPlainValue(),
        !losesComment,
        () -> List.of(new Edit(content, XmlText.escape(value))));
  }
}
