package org.dmftools.rule.dc;

import java.util.Set;
import org.dmftools.catalog.DcIncompleteText;
import org.dmftools.check.CheckContext;
import org.dmftools.standard.Obligation;

/**
 * Dublin Core has the values that are mandatory if available, and every occurrence of a mandatory
 * one. Pages are left out.
 */
public final class DcIncomplete extends DublinCoreCheck {
  private static final Set<Obligation> USES = Set.of(Obligation.M, Obligation.MA);

  @Override
  void judge(CheckContext context, Compared compared) {
    if (!compared.record().level().isPage()) {
      context.withUnreported(
          compared.comparison().missing(),
          Compared::faultOfSource,
          (later, values) ->
              DcGap.lesser(compared, values, USES).reportListed(later, DcIncompleteText::values));
    }
  }
}
