package org.dmftools.rule.attribute;

import java.util.List;
import java.util.Map;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.AttributeMissingText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.Alto;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.Skeletons;
import org.dmftools.rule.value.Choices;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** An element has the attributes that its row demands. */
public final class AttributeMissing {
  /** A new ID for each element of an ALTO file that lacks one. */
  private record FreshIds(Map<XmlElement, String> byElement) {}

  private AttributeMissing() {}

  public static void report(CheckContext context, XmlElement element, Row elementRow, Row row) {
    for (XmlAttribute other : element.attributes()) {
      if (elementRow.attribute(other.name()) == null
          && other.namespace().isEmpty()
          && row.name().indexOf(':') < 0
          && Spelling.isSlipOf(other.name(), row.name())) {
        context
            .report(other.nameSpan(), AttributeMissingText.misspelt(other.name(), row.name()))
            .under(row)
            .fix(Fixes.rename(other, row.name()))
            .asCause();
        return;
      }
    }
    String fixed = row.fixedValue();
    Draft draft =
        fixed == null
            ? context.report(
                element.nameSpan(), AttributeMissingText.required(element.name(), row.name()))
            : context.report(
                element.nameSpan(), AttributeMissingText.fixed(element.name(), row.name(), fixed));
    draft.under(row);
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary != null && vocabulary.current().size() <= Choices.MOST_OFFERED) {
      boolean safe = fixed != null && Choices.mayFill(element, elementRow, row);
      List<String> values = vocabulary.current().stream().map(Term::value).toList();
      Choices.suiting(context, element, row.name(), values)
          .forEach(value -> draft.fix(Fixes.setAttribute(element, row.name(), value, safe)));
    } else if (row.name().equals("ID") && context.document().kind() == DocumentKind.ALTO) {
      // A style's ID must be the one that the blocks name, so a person has to look.
      draft.fix(
          new Fix(
              AltoText.fixId(),
              !element.name().endsWith("Style"),
              () -> List.of(Edits.setAttribute(element, "ID", freshId(context, element)))));
    } else {
      draft.fix(Fixes.setAttribute(element, row.name(), Skeletons.valueFor(row), false));
    }
  }

  private static String freshId(CheckContext context, XmlElement element) {
    return context
        .facts()
        .get(FreshIds.class, facts -> new FreshIds(Alto.freshIds(facts.analysis().document())))
        .byElement()
        .getOrDefault(element, "");
  }

  /** Earlier versions put the type of a range on its {@code detail}, and so do some producers. */
  public static final class RangeTypeOnDetail implements RecordCheck {
    @Override
    public void run(CheckContext context, ModsRecord record) {
      if (record.level().statesRange()) {
        record.mods().children("part").forEach(part -> judge(context, part));
      }
    }

    private static void judge(CheckContext context, XmlElement part) {
      Row partRow = context.analysis().bindings().rowOf(part);
      Row row = partRow == null ? null : partRow.attribute("type");
      Vocabulary types = row == null ? null : row.vocabulary();
      List<XmlElement> details = part.children("detail");
      XmlAttribute written = details.size() == 1 ? details.get(0).attribute("type") : null;
      if (row == null || types == null || written == null || part.attribute("type") != null) {
        return;
      }
      Prior plain = Prior.at(part.nameSpan()).of(AttributeMissingText.rule());
      types
          .meantBy(written.value())
          .map(Term::value)
          .ifPresent(
              type ->
                  context
                      .report(part.nameSpan(), AttributeMissingText.onDetail(type))
                      .under(row)
                      .onlyWith(plain)
                      .replacing(plain)
                      .fix(Fix.safe(ModsText.fixMoveType(), () -> move(part, written, type)))
                      .asCause());
    }

    /** A detail that held nothing but the type goes with it. */
    private static List<Edit> move(XmlElement part, XmlAttribute written, String type) {
      XmlElement detail = written.owner();
      boolean spent =
          detail.isEmpty() && detail.attributes().size() == 1 && part.children().size() > 1;
      return List.of(
          Edits.setAttribute(part, "type", type), Edits.remove(spent ? detail : written));
    }
  }
}
