package org.dmftools.rule.page;

import org.dmftools.catalog.PageRecordUnusedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;

/** Every page record belongs to a page of the physical map. */
public final class PageRecordUnused implements RecordCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS);
  }

  @Override
  public void run(CheckContext context, ModsRecord record) {
    Mets mets = MainMetsCheck.metsOf(context.facts());
    if (record.level().isPage() && !mets.pages().isEmpty() && mets.pageOf(record.mods()) == null) {
      context.report(record.mods().nameSpan(), PageRecordUnusedText.noPage());
    }
  }
}
