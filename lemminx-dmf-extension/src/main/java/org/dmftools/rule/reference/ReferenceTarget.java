package org.dmftools.rule.reference;

import org.dmftools.catalog.ReferenceTargetText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedDescriptions;
import org.dmftools.rule.support.mets.TracedDescriptions.Misled;
import org.dmftools.rule.support.mets.TracedReferences;
import org.dmftools.rule.support.mets.TracedReferences.Slip;

/** A reference leads to the right thing: a DMDID to a MODS record that is its div's own. */
public final class ReferenceTarget implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    TracedDescriptions descriptions = TracedDescriptions.of(context.facts());
    descriptions.takenByPages().forEach(page -> reportTaken(context, page, Severity.ERROR));
    // The pieces of a divided chapter share its record.
    descriptions.takenByParts().forEach(part -> reportTaken(context, part, Severity.WARNING));
    for (Misled misled : descriptions.dcOnly()) {
      context
          .report(misled.pointer().span(), ReferenceTargetText.dc(misled.meantId()))
          .atMost(Severity.WARNING)
          .fix(misled.pointer().fix(misled.meantId()));
    }
  }

  private static void reportTaken(CheckContext context, Misled misled, Severity severity) {
    Pointer pointer = misled.pointer();
    Draft draft =
        context
            .report(
                pointer.span(),
                ReferenceTargetText.taken(pointer.id(), Places.suggestion(misled.meantId())))
            .atMost(severity);
    if (!misled.meantId().isEmpty()) {
      draft.fix(pointer.fix(misled.meantId()));
    }
  }

  /**
   * Any reference leads to the kind of element it needs. This ranks below the rules on the maps.
   */
  public static final class OfWrongKind implements Check {
    @Override
    public Scope scope() {
      return TracedReferences.SCOPE;
    }

    @Override
    public void run(CheckContext context) {
      TracedReferences references = TracedReferences.of(context.facts());
      for (Slip slip : references.slips()) {
        if (references.ids().exists(slip.id())) {
          SlipReports.report(context, slip, references.ids(), ReferenceTargetText::kind);
        }
      }
    }
  }
}
