package org.dmftools.rule.page;

import org.dmftools.catalog.PageLabelMismatchText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.document.Page;
import org.dmftools.xml.XmlElement;

/** A page's div and its record give one label. The side that fits the sequence less is blamed. */
public final class PageLabelMismatch implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (LabelReview.Disagreement disagreement : LabelReview.of(context).disagreements()) {
      Page page = disagreement.sides().page();
      XmlElement number = disagreement.sides().number();
      String chosen = disagreement.remedy().first();
      Draft draft =
          chosen.equals(page.label())
              ? context.report(number.mark(), PageLabelMismatchText.record(number.value(), chosen))
              : context.report(
                  LabelReview.markOf(page), PageLabelMismatchText.div(page.label(), chosen));
      disagreement.sides().fixes(disagreement.remedy()).forEach(draft::fix);
    }
  }
}
