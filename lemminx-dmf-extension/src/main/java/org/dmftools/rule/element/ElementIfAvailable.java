package org.dmftools.rule.element;

import java.util.Set;
import org.dmftools.catalog.ElementIfAvailableText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Binding;
import org.dmftools.standard.Obligation;

/** One reminder for a record of what it leaves out and is mandatory if available. */
public final class ElementIfAvailable {

  private ElementIfAvailable() {}

  public static void check(CheckContext context, Binding binding, Omissions omissions) {
    Set<String> names = omissions.names(row -> row.use() == Obligation.MA);
    if (!names.isEmpty()) {
      context
          .report(binding.element().nameSpan(), ElementIfAvailableText.missing(names))
          .clause(binding.table().root().clause());
    }
  }
}
