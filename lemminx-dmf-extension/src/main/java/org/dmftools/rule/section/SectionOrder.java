package org.dmftools.rule.section;

import org.dmftools.catalog.SectionOrderText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.standard.Level;
import org.dmftools.xml.Span;

/** Records stand in the order of their levels; inner parts may mingle (DMF 7.3). */
public final class SectionOrder implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading();
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    Level reached = mets.levels().top();
    for (ModsRecord record : mets.records()) {
      Level level = record.level();
      if (level.compareTo(reached) < 0 && !(level.isInnerPart() && reached.isInnerPart())) {
        Span mark = Places.mark(record.mods());
        context
            .report(mark, SectionOrderText.late(level.stem(), reached.stem()))
            .unless(Prior.in(mark));
        return;
      }
      reached = level;
    }
  }
}
