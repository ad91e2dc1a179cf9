package org.dmftools.rule.page;

import java.util.List;
import java.util.Set;
import org.dmftools.catalog.AttributeMissingText;
import org.dmftools.catalog.PageLabelMissingText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.Page;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * Every page has a label. The tables see an absent one too, once in each place that repeats it, but
 * cannot say what it should be; so this finding takes the place of theirs.
 */
public final class PageLabelMissing implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    LabelReview.of(context).unlabelled().forEach(each -> report(context, each));
  }

  private static void report(CheckContext context, LabelReview.Unlabelled unlabelled) {
    Page page = unlabelled.page();
    Relabelling remedy = unlabelled.remedy();
    Span mark = LabelReview.markOf(page);
    Draft draft =
        context.report(
            mark,
            PageLabelMissingText.empty(
                Relabelling.expectation(remedy == null ? null : remedy.first())));
    if (remedy != null) {
      draft.fix(remedy.fix(false));
    }
    if (page.div().attribute(LabelReview.LABEL) == null) {
      draft
          .unless(Prior.in(misspeltNames(page.div())))
          .replacing(Prior.at(mark).of(AttributeMissingText.rule()).naming(LabelReview.LABEL));
    } else {
      draft.replacing(emptiness(mark));
    }
    unlabelled.copies().stream()
        .filter(XmlElement::isEmpty)
        .forEach(copy -> draft.replacing(emptiness(copy.nameSpan())));
  }

  private static List<Span> misspeltNames(XmlElement div) {
    return div.attributes().stream()
        .filter(attribute -> Spelling.isSlipOf(attribute.name(), LabelReview.LABEL))
        .map(XmlAttribute::nameSpan)
        .toList();
  }

  private static Prior emptiness(Span name) {
    Set<Rule> rules = Set.of(ValueEmptyText.rule(), ValueBlankText.rule());
    return Prior.at(name).saying(complaint -> rules.contains(complaint.rule()));
  }
}
