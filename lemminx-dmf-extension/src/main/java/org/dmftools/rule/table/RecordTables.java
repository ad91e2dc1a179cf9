package org.dmftools.rule.table;

import org.dmftools.check.CheckContext;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.Bindings;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** Holds each MODS record and its Dublin Core to the rows of their tables. */
public final class RecordTables implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    Bindings bindings = context.analysis().bindings();
    // Pages come in thousands, and nearly all leave out the same optional things.
    TableWalk.over(context, bindings.of(record.mods()), !record.level().isPage());
    XmlElement dc = record.dc();
    if (dc != null) {
      TableWalk.over(context, bindings.of(dc), true);
    }
  }
}
