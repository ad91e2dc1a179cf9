package org.dmftools.rule.mods;

import org.dmftools.check.CheckContext;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;

/** A check of the records that come from a catalogue, and so follow AACR2 or RDA. */
abstract class CataloguedRecordCheck implements RecordCheck {
  @Override
  public final void run(CheckContext context, ModsRecord record) {
    if (record.level().isCatalogued()) {
      judge(context, record);
    }
  }

  abstract void judge(CheckContext context, ModsRecord record);
}
