package org.dmftools.rule.page;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelAdviceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pagination.LabelProblem;

/** A lawful label to which PPM prefers another. */
public final class PageLabelAdvice implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    LabelReview review = LabelReview.of(context);
    // What is advisable depends on the volume's notes.
    if (review.intactVolume().isPresent()) {
      for (Objection objection : review.objections(LabelProblem.Group.ADVICE)) {
        objection.report(context, complaint(objection));
      }
    }
  }

  private static Complaint complaint(Objection objection) {
    String label = objection.label();
    Message expected = objection.expectation();
    return switch (objection.problem().kind()) {
      case BRACKETS_MID_VOLUME -> PageLabelAdviceText.bracketsMidVolume(label, expected);
      case POSSIBLY_KEPT_MISPRINT -> PageLabelAdviceText.possiblyKeptMisprint(label, expected);
      default -> throw new IllegalArgumentException(objection.problem().toString());
    };
  }
}
