package org.dmftools.rule.dc;

import java.util.Set;
import org.dmftools.catalog.DcRecommendedText;
import org.dmftools.check.CheckContext;
import org.dmftools.standard.Obligation;

/** Dublin Core has the recommended values that MODS has. Pages are left out. */
public final class DcRecommended extends DublinCoreCheck {
  private static final Set<Obligation> USES = Set.of(Obligation.R, Obligation.RA);

  @Override
  void judge(CheckContext context, Compared compared) {
    if (!compared.record().level().isPage()) {
      context.withUnreported(
          compared.comparison().missing(),
          Compared::faultOfSource,
          (later, values) ->
              DcGap.lesser(compared, values, USES).reportListed(later, DcRecommendedText::values));
    }
  }
}
