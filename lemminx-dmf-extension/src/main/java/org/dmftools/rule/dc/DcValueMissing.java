package org.dmftools.rule.dc;

import java.util.List;
import org.dmftools.catalog.DcValueMissingText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.Span;

/** Dublin Core has each mandatory value of MODS. */
public final class DcValueMissing implements RecordCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.OWN_RECORD);
  }

  @Override
  public void run(CheckContext context, ModsRecord record) {
    Compared compared = Compared.of(context, record);
    if (compared != null && compared.isBlank()) {
      Span name = compared.dc().nameSpan();
      context
          .report(name, DcValueMissingText.empty())
          .unless(Prior.in(name))
          .fix(compared.refresh());
    }
  }

  /** An element of the same name may be another wording of the value, so it is only a warning. */
  static void reportAbsent(CheckContext context, DcGap gap) {
    DcValue value = gap.first();
    boolean hasNamesake =
        gap.compared().dc().children().stream()
            .anyMatch(child -> child.name().equals(value.name()) && !child.isEmpty());
    gap.reportAlone(
            context, DcValueMissingText.absent(value.name(), value.text(), value.source().name()))
        .atMost(hasNamesake && !DcGap.isNamedByStandard(value) ? Severity.WARNING : Severity.ERROR);
  }

  static void reportAbsentOnPages(CheckContext context, List<DcGap> gaps) {
    DcValue value = gaps.get(0).first();
    DcGap.reportTogether(
        context, gaps, DcValueMissingText.onPages(value.name(), value.text(), gaps.size()));
  }
}
