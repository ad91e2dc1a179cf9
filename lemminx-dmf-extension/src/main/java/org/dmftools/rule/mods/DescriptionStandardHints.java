package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.element.ElementMissing;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * The tables see that {@code descriptionStandard} is absent or wrong; the content gives its value.
 */
public final class DescriptionStandardHints extends CataloguedRecordCheck {
  private static final String STANDARD = "descriptionStandard";

  @Override
  void judge(CheckContext context, ModsRecord record) {
    XmlElement info = record.mods().first("recordInfo");
    if (info == null) {
      return;
    }
    CataloguingRules rules = record.rules();
    if (info.valueAt(STANDARD).isEmpty()) {
      supply(context, info, rules.id());
    } else if (CataloguingRules.declaredIn(record.mods()).isPresent()) {
      // A mistyped "rdaq" still says which of the two is meant.
      CataloguingRules other =
          rules == CataloguingRules.RDA ? CataloguingRules.AACR : CataloguingRules.RDA;
      info.children(STANDARD).forEach(standard -> Hints.notValue(context, standard, other.id()));
    } else {
      info.children(STANDARD).forEach(unknown -> Hints.value(context, unknown, rules.id()));
    }
  }

  private static void supply(CheckContext context, XmlElement info, String value) {
    Row infoRow = context.analysis().bindings().rowOf(info);
    if (infoRow == null || infoRow.children(STANDARD).isEmpty()) {
      return;
    }
    XmlElement empty = info.first(STANDARD);
    if (empty != null) {
      context.advise(
          Advice.prefer(
              Prior.at(empty.nameSpan()).of(ValueEmptyText.rule()),
              Fixes.changeValue(context, empty, value, false)));
      return;
    }
    NewElement standard = new NewElement(Namespaces.MODS, STANDARD).text(value);
    ElementMissing.restate(
        context,
        info,
        infoRow.children(STANDARD).get(0),
        Fix.manual(
            ModsText.fixStandard(value),
            () -> List.of(Edits.insertInOrder(info, infoRow, standard))));
  }
}
