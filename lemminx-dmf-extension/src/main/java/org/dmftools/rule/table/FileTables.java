package org.dmftools.rule.table;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.Binding;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;

/** Holds everything but the descriptive records to the rows of its table. */
public final class FileTables implements Check {
  @Override
  public Scope scope() {
    return Scope.of(
            DocumentKind.MAIN_METS, DocumentKind.PAGE_METS, DocumentKind.INFO, DocumentKind.ALTO)
        .outsideRecords()
        .evenInBrokenXml();
  }

  @Override
  public void run(CheckContext context) {
    DmfDocument document = context.document();
    // Pages come in thousands, and nearly all leave out the same optional things.
    boolean ofPage =
        document.kind() == DocumentKind.PAGE_METS || document.kind() == DocumentKind.ALTO;
    for (Binding binding : context.analysis().bindings().outsideRecords()) {
      context.checkCancelled();
      TableWalk.over(context, binding, !ofPage);
    }
  }
}
