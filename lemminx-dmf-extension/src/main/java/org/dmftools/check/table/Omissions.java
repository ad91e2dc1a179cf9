package org.dmftools.check.table;

import java.util.LinkedHashSet;
import java.util.Set;
import org.dmftools.catalog.ElementIfAvailableText;
import org.dmftools.catalog.ElementRecommendedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Names;
import org.dmftools.document.Binding;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.xml.Span;

/** What a record leaves out although the DMF would like it, gathered into one finding per rank. */
final class Omissions {
  private final Set<String> ifAvailable = new LinkedHashSet<>();
  private final Set<String> recommended = new LinkedHashSet<>();

  void add(Row parent, Row missing) {
    if (missing.isSituational() || missing.use() == Obligation.O || missing.use() == Obligation.X) {
      return;
    }
    String name =
        missing.isAttribute() ? parent.name() + "/" + Names.of(missing) : Names.of(missing);
    (missing.use() == Obligation.MA ? ifAvailable : recommended).add(name);
  }

  void report(CheckContext context, Binding binding) {
    Span span = binding.element().nameSpan();
    String clause = binding.table().root().clause();
    if (!ifAvailable.isEmpty()) {
      context.report(span, ElementIfAvailableText.missing(ifAvailable)).clause(clause);
    }
    if (!recommended.isEmpty()) {
      context.report(span, ElementRecommendedText.missing(recommended)).clause(clause);
    }
  }
}
