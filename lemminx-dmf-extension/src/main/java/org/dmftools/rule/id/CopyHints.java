package org.dmftools.rule.id;

import org.dmftools.check.Advice;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;

/**
 * A copy without IDs may be lawful. If a rule refuses it, its removal is the one fix for all in it.
 */
public final class CopyHints implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML;
  }

  @Override
  public void run(CheckContext context) {
    for (Copies.Copy copy : Copies.of(context.facts()).withoutIds()) {
      if (!copy.element().children().isEmpty()) {
        context
            .advise(Advice.prefer(Prior.at(copy.element().nameSpan()), copy.removal()))
            .asCause()
            .unless(Prior.in(copy.original().nameSpan()));
      }
    }
  }
}
