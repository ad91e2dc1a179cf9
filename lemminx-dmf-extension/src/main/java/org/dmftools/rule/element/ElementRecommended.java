package org.dmftools.rule.element;

import java.util.Set;
import org.dmftools.catalog.ElementRecommendedText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Binding;
import org.dmftools.standard.Obligation;

/** One hint for a record of what it leaves out and the DMF recommends. */
public final class ElementRecommended {

  private ElementRecommended() {}

  public static void check(CheckContext context, Binding binding, Omissions omissions) {
    Set<String> names =
        omissions.names(row -> row.use() == Obligation.R || row.use() == Obligation.RA);
    if (!names.isEmpty()) {
      context
          .report(binding.element().nameSpan(), ElementRecommendedText.missing(names))
          .clause(binding.table().root().clause());
    }
  }
}
