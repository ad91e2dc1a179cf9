package org.dmftools.rule.dc;

import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DcModelText;
import org.dmftools.check.CheckContext;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Level;

/** The Dublin Core of a record names the model of its level, and no other. */
public final class DcModel extends DublinCoreCheck {
  @Override
  void judge(CheckContext context, Compared compared) {
    for (Comparison.Conflict conflict : compared.comparison().conflicts()) {
      if (conflict.value().isModel() && !mayBeOfLostSet(context, compared.record())) {
        String written = conflict.element().value();
        String right = conflict.text();
        Complaint complaint =
            right == null
                ? DcModelText.surplus(written, conflict.value().text())
                : DcModelText.other(written, right);
        compared.report(context, conflict, complaint, true);
      }
    }
  }

  static void reportAbsent(CheckContext context, DcGap gap) {
    gap.reportAlone(context, DcModelText.absent(gap.first().name(), gap.first().text()));
  }

  static void reportAbsentOnPages(CheckContext context, List<DcGap> gaps) {
    DcValue model = gaps.get(0).first();
    DcGap.reportTogether(
        context, gaps, DcModelText.onPages(model.name(), model.text(), gaps.size()));
  }

  /** Whether a title's section is there without its record, so that the model is unknown. */
  private static boolean mayBeOfLostSet(CheckContext context, ModsRecord record) {
    Mets mets = MainMetsCheck.metsOf(context.facts());
    return record.level().ownsPages()
        && mets.sections().stream()
            .flatMap(section -> mets.levels().ofId(section.id()).filter(Level::isShared).stream())
            .distinct()
            .anyMatch(level -> mets.records().stream().noneMatch(other -> other.level() == level));
  }
}
