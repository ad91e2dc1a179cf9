package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ModsMixedRulesText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A record that declares AACR2 neither declares RDA as well nor holds RDA data. */
public final class ModsMixedRules extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    XmlElement mods = record.mods();
    XmlElement aacr = declarationOfAacr(mods);
    if (aacr == null) {
      return;
    }
    if (record.rules() == CataloguingRules.RDA) {
      report(context, aacr, ModsMixedRulesText.both()).fix(Fixes.remove(aacr, false));
    } else {
      context.withUnreported(
          CataloguingRules.signsOfRda(mods),
          sign -> Prior.in(sign.span()),
          (later, signs) -> reportSigns(later, mods, aacr, signs));
    }
  }

  private static @Nullable XmlElement declarationOfAacr(XmlElement mods) {
    XmlElement info = mods.first("recordInfo");
    if (info == null || info.valueAt("descriptionStandard").isEmpty()) {
      return null;
    }
    return info.children("descriptionStandard").stream()
        .filter(standard -> Spelling.fold(standard.value()).startsWith(CataloguingRules.AACR.id()))
        .findFirst()
        .orElse(null);
  }

  private static void reportSigns(
      CheckContext context, XmlElement mods, XmlElement aacr, List<XmlAttribute> signs) {
    List<String> shown =
        signs.stream().map(sign -> sign.name() + "=\"" + sign.value() + "\"").distinct().toList();
    Draft draft = report(context, aacr, ModsMixedRulesText.signs(shown));
    if (CataloguingRules.isCompleteRda(mods)) {
      draft.fix(Fixes.changeValue(context, aacr, CataloguingRules.RDA.id(), false));
    }
  }

  private static Draft report(CheckContext context, XmlElement aacr, Complaint complaint) {
    return context.report(aacr.mark(), complaint).unless(Prior.in(aacr.span()));
  }
}
