package org.dmftools.rule.id;

import org.dmftools.catalog.IdOnceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.RecordIds;

/** A METS has one record of each level that does not repeat (DMF 7.3.1). */
public final class IdOnce implements Check {
  @Override
  public Scope scope() {
    return RecordIds.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (ModsRecord record : RecordIds.of(context.facts()).surplus()) {
      context.report(Places.mark(record.mods()), IdOnceText.second(record.level().stem()));
    }
  }
}
