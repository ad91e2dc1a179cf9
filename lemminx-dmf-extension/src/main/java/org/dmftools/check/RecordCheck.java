package org.dmftools.check;

import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;

/** A check that takes the MODS records one by one. */
public interface RecordCheck extends Check {
  @Override
  default Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.MODS)
        .reading(Input.OWN_RECORD)
        .evenInBrokenXml();
  }

  void run(CheckContext context, ModsRecord record);

  @Override
  default void run(CheckContext context) {
    for (ModsRecord record : context.document().records()) {
      context.checkCancelled();
      run(context, record);
    }
  }
}
