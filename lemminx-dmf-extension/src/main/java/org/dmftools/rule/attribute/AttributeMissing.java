package org.dmftools.rule.attribute;

import java.util.List;
import java.util.Map;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.AttributeMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.Alto;
import org.dmftools.document.DocumentKind;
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
}
