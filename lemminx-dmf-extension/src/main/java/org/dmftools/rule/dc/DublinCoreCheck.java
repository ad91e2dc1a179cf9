package org.dmftools.rule.dc;

import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;

/** A check that holds each Dublin Core record to the MODS record that it is made from. */
abstract class DublinCoreCheck implements RecordCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.OWN_RECORD);
  }

  @Override
  public final void run(CheckContext context, ModsRecord record) {
    Compared compared = Compared.of(context, record);
    if (compared != null && !compared.isBlank()) {
      judge(context, compared);
    }
  }

  abstract void judge(CheckContext context, Compared compared);
}
