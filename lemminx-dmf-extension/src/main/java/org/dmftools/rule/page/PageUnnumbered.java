package org.dmftools.rule.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmftools.catalog.PageUnnumberedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.PageEdits;
import org.dmftools.rule.support.mets.MainMetsCheck;

/** A volume without any printed number is counted from [1] (PPM 1.1.4). */
public final class PageUnnumbered implements MainMetsCheck {
  /** A number without letters. */
  private static final Pattern COUNTED = Pattern.compile("[\\dIVXLCDM][],]");

  private static final Pattern FIRST = Pattern.compile("[\\[,]1[],]");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS, Input.LINKS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = VolumePages.of(context).pages();
    if (pages.isEmpty() || !pages.stream().map(Page::label).allMatch(PageUnnumbered::isUnprinted)) {
      return;
    }
    List<String> counted =
        pages.stream().map(Page::label).filter(label -> COUNTED.matcher(label).find()).toList();
    // The count of a set may run on from the volume before (PPM 4.2).
    boolean inSet =
        context.document().pageOwner().filter(owner -> owner.kind().isOneOfMany()).isPresent();
    if (counted.stream().anyMatch(label -> FIRST.matcher(label).find())
        || countsLeaves(pages)
        || (inSet && !counted.isEmpty())) {
      return;
    }
    Draft draft =
        context
            .report(
                LabelReview.markOf(pages.get(0)), PageUnnumberedText.start(pages.get(0).label()))
            .unless(Prior.in(pages.stream().map(LabelReview::markOf).toList()));
    if (pages.size() == mets.pages().size()
        && pages.stream().noneMatch(page -> page.label().contains(","))) {
      List<String> labels =
          IntStream.rangeClosed(1, pages.size()).mapToObj(number -> "[" + number + "]").toList();
      draft.fix(new Relabelling(new PageEdits(mets), pages, labels).fix(false));
    }
  }

  /** After [1q], the label [1r] is only a letter. */
  private static boolean countsLeaves(List<Page> pages) {
    List<String> labels = pages.stream().map(Page::label).toList();
    return labels.contains("[1r]") && !labels.contains("[1q]");
  }

  private static boolean isUnprinted(String label) {
    return label.startsWith("[") && label.endsWith("]");
  }
}
