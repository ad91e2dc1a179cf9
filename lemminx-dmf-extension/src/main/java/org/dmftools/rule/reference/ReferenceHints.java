package org.dmftools.rule.reference;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Trace;
import org.dmftools.rule.support.mets.TracedReferences;

/** Tells a reference that is missing or empty which ID it was meant to name. */
public final class ReferenceHints implements Check {
  @Override
  public Scope scope() {
    return MeantIds.scope(DocumentKind.MAIN_METS);
  }

  @Override
  public void run(CheckContext context) {
    for (Trace.Blank blank : TracedReferences.of(context.facts()).blank()) {
      Hints.value(
          context, blank.pointer().element(), blank.pointer().attribute(), blank.id(), false);
    }
  }
}
