package org.dmftools.rule.file;

import org.dmftools.catalog.FileSurplusText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedFiles;

/** A page points to one file of each kind at most, and to none of another page (DMF 7.6.1). */
public final class FileSurplus implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    for (TracedFiles.Surplus surplus : TracedFiles.of(context.facts()).surplus()) {
      Pointer pointer = surplus.pointer();
      Page rival = surplus.rival();
      Object suggestion = Places.suggestion(surplus.meantId());
      context
          .report(
              pointer.span(),
              rival == null
                  ? FileSurplusText.twice(surplus.role().label(), suggestion)
                  : FileSurplusText.shared(
                      pointer.id(), Places.line(context, rival.div()), suggestion))
          .fix(
              surplus.meantId().isEmpty()
                  ? Fixes.remove(pointer.element(), false)
                  : pointer.fix(surplus.meantId()));
    }
  }
}
