package org.dmftools.check.table;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Binding;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Old;

/** Holds every record to the rows of its table. */
public final class TableCheck implements Check {
  @Override
  public void run(CheckContext context) {
    DocumentKind kind = context.document().kind();
    boolean ofPage = kind == DocumentKind.PAGE_METS || kind == DocumentKind.ALTO;
    for (Binding binding : context.analysis().bindings().all()) {
      context.checkCancelled();
      Omissions omissions = new Omissions();
      new TableWalk(context, omissions).visit(binding.element(), binding.table().root());
      ModsRecord record = binding.record();
      // Pages come in thousands, and nearly all leave out the same optional things.
      if (!ofPage && (record == null || record.level() != Old.PAGE)) {
        omissions.report(context, binding);
      }
    }
  }

  @Override
  public boolean survivesBrokenXml() {
    return true;
  }
}
