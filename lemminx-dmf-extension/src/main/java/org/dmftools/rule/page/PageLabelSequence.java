package org.dmftools.rule.page;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelSequenceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pagination.LabelProblem;

/** A label fits between its neighbours. */
public final class PageLabelSequence implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (Objection objection : LabelReview.of(context).objections(LabelProblem.Group.SEQUENCE)) {
      objection.report(context, complaint(objection));
    }
  }

  private static Complaint complaint(Objection objection) {
    String label = objection.label();
    Message expected = objection.expectation();
    return switch (objection.problem().kind()) {
      case OUT_OF_SEQUENCE -> PageLabelSequenceText.outOfSequence(label, expected);
      case SWAPPED -> PageLabelSequenceText.swapped(label, expected);
      case WRONG_LETTER -> PageLabelSequenceText.wrongLetter(label, expected);
      case WRONG_BASE -> PageLabelSequenceText.wrongBase(label, expected);
      case WRONG_SIDE -> PageLabelSequenceText.wrongSide(label, expected);
      default -> throw new IllegalArgumentException(objection.problem().toString());
    };
  }
}
