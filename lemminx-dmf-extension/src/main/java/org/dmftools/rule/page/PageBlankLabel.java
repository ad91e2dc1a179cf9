package org.dmftools.rule.page;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.PageBlankLabelText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.PageEdits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Spelling;

/** Nothing is printed on a blank page, so at either end of a volume its number has brackets. */
public final class PageBlankLabel implements MainMetsCheck {
  private static final Pattern PLAIN = Pattern.compile("(?:\\d+|[IVXLCDM]+)[rv]?");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS, Input.LINKS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = VolumePages.of(context).pages();
    List<Page> front = pages.stream().takeWhile(PageBlankLabel::showsNoNumber).toList();
    List<Page> rest = pages.subList(front.size(), pages.size());
    List<Page> back =
        Lists.reverse(
            Lists.reverse(rest).stream().takeWhile(PageBlankLabel::showsNoNumber).toList());
    judge(context, mets, front);
    judge(context, mets, back);
  }

  private static boolean showsNoNumber(Page page) {
    return page.label().startsWith("[") || Spelling.fold(page.type()).equals("blank");
  }

  private static void judge(CheckContext context, Mets mets, List<Page> end) {
    List<Page> bare = end.stream().filter(page -> PLAIN.matcher(page.label()).matches()).toList();
    if (bare.isEmpty()) {
      return;
    }
    List<String> labels = bare.stream().map(page -> "[" + page.label() + "]").toList();
    context
        .report(
            LabelReview.markOf(bare.get(0)),
            PageBlankLabelText.bare(bare.get(0).label(), labels.get(0)))
        .unless(Prior.in(bare.stream().map(page -> page.div().startTagSpan()).toList()))
        .fix(new Relabelling(new PageEdits(mets), bare, labels).fix(false));
  }
}
