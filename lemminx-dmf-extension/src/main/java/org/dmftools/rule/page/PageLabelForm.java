package org.dmftools.rule.page;

import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelFormText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pagination.LabelProblem;

/** A label is written in one of the forms of PPM 1.1. */
public final class PageLabelForm implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (Objection objection : LabelReview.of(context).objections(LabelProblem.Group.FORM)) {
      objection.report(context, complaint(objection));
    }
  }

  private static Complaint complaint(Objection objection) {
    String label = objection.label();
    Message expected = objection.expectation();
    return switch (objection.problem().kind()) {
      case EMPTY -> PageLabelFormText.empty(label, expected);
      case UNREADABLE -> PageLabelFormText.unreadable(label, expected);
      case ZERO -> PageLabelFormText.zero(label, expected);
      case ROMAN_NUMERAL -> PageLabelFormText.romanNumeral(label, expected);
      case ROMAN_CASE -> PageLabelFormText.romanCase(label, expected);
      case EXTRA_TEXT -> PageLabelFormText.extraText(label, expected);
      case WRONG_BRACKETS -> PageLabelFormText.wrongBrackets(label, expected);
      case MISSING_BRACKETS -> PageLabelFormText.missingBrackets(label, expected);
      case LEADING_ZERO -> PageLabelFormText.leadingZero(label, expected);
      case LETTER_DIACRITICS -> PageLabelFormText.letterDiacritics(label, expected);
      case LETTER_CASE -> PageLabelFormText.letterCase(label, expected);
      case SIDE_CASE -> PageLabelFormText.sideCase(label, expected);
      case LETTER_CH -> PageLabelFormText.letterCh(label, expected);
      case PAIR_SEPARATOR -> PageLabelFormText.pairSeparator(label, expected);
      case MISPRINT_SPACING -> PageLabelFormText.misprintSpacing(label, expected);
      case WHITESPACE -> PageLabelFormText.whitespace(label, expected);
      default -> throw new IllegalArgumentException(objection.problem().toString());
    };
  }
}
