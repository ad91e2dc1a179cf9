package org.dmftools.document;

import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.KnownFamily;

/** What a file is, and of which family; the primary one when nothing shows another. */
record Recognised(DocumentKind kind, KnownFamily family) {
  static Recognised as(DocumentKind kind) {
    return new Recognised(kind, Families.primary());
  }

  /**
   * The family whose rules rank the file's findings, be it only the notice that it is not judged.
   */
  Family judgedAs() {
    return family instanceof Family judged ? judged : Families.primary();
  }
}
