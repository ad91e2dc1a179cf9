package org.dmftools.rule.page;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelChoiceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pagination.LabelProblem;

/** The labels keep to the ways of numbering that the owner's settings allow. */
public final class PageLabelChoice implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (Objection objection : LabelReview.of(context).objections(LabelProblem.Group.OWNER)) {
      objection.report(context, complaint(objection));
    }
  }

  private static Complaint complaint(Objection objection) {
    String label = objection.label();
    Message expected = objection.expectation();
    return switch (objection.problem().kind()) {
      case SHIFT_FORBIDDEN -> PageLabelChoiceText.shiftForbidden(label);
      case MISPRINT_FORBIDDEN -> PageLabelChoiceText.misprintForbidden(label, expected);
      case RECTO_VERSO_FORBIDDEN -> PageLabelChoiceText.rectoVersoForbidden(label);
      case PAIR_FORBIDDEN -> PageLabelChoiceText.pairForbidden(label);
      default -> throw new IllegalArgumentException(objection.problem().toString());
    };
  }
}
