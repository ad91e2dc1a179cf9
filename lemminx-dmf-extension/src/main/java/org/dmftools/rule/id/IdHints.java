package org.dmftools.rule.id;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.TracedReferences;

/** Tells an element whose ID is missing or empty which one it was meant to have. */
public final class IdHints implements Check {
  @Override
  public Scope scope() {
    return MeantIds.scope(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS, DocumentKind.MODS);
  }

  @Override
  public void run(CheckContext context) {
    TracedReferences.of(context.facts())
        .ids()
        .corrections()
        .forEach(
            (element, meant) -> {
              if (element.get("ID").isEmpty()) {
                Hints.value(context, element, "ID", meant, false);
              }
            });
  }
}
