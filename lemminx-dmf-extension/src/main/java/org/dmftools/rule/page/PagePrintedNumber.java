package org.dmftools.rule.page;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.dmftools.catalog.PagePrintedNumberText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.pack.AltoClues;
import org.dmftools.pack.PackageView;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.ocr.CountBreak;
import org.dmftools.pagination.ocr.Ground;
import org.dmftools.pagination.ocr.OcrLabels;
import org.dmftools.pagination.ocr.OcrProposal;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.pagination.ocr.ProposedPage;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.jspecify.annotations.Nullable;

/** The labels are the numbers that the OCR clearly reads, and those neither skip nor repeat. */
public final class PagePrintedNumber implements CheckInPackage {
  /** The editor checks after every keystroke, and the ALTO files stay the same. */
  private static volatile SoftReference<@Nullable Proposed> latest = new SoftReference<>(null);

  private record Proposed(List<PageClues> clues, OcrProposal proposal) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS)
        .reading(Input.PARTS, Input.PHYSICAL_DESCRIPTIONS, Input.FILES, Input.MAPS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    Mets mets = MainMetsCheck.metsOf(context.facts());
    if (pack.contents().values().stream().allMatch(content -> content.clues() == null)) {
      return;
    }
    List<Page> pages = mets.pages();
    List<PageClues> clues =
        pages.stream()
            .map(
                page ->
                    AltoClues.fileOf(mets, page, pack.listing())
                        .map(pack::clues)
                        .orElse(PageClues.UNKNOWN))
            .toList();
    OcrProposal proposal = proposalFor(clues);
    // Labels that go wrong from one of these scans on have their cause there.
    NavigableSet<Integer> causes = new TreeSet<>(reportRepeats(context, pages, proposal.pages()));
    if (!notesExplainGaps(context)) {
      for (CountBreak gap : proposal.breaks()) {
        if (gap.clear() && gap.skipped() > 0 && !isLettered(pages.get(gap.nextRead()))) {
          causes.add(gap.scan());
          reportGap(context, pages, gap);
        }
      }
    }
    for (Mislabelling stretch : Mislabelling.in(pages, clues, proposal.pages())) {
      if (stretch.lastRight() < 0
          || causes.subSet(stretch.lastRight(), false, stretch.first().index(), true).isEmpty()) {
        reportLabels(context, pages, stretch, proposal.pages());
      }
    }
  }

  private static OcrProposal proposalFor(List<PageClues> clues) {
    Proposed known = latest.get();
    if (known == null || !known.clues().equals(clues)) {
      known = new Proposed(clues, OcrLabels.propose(clues, PaginationPolicy.DEFAULT));
      latest = new SoftReference<>(known);
    }
    return known.proposal();
  }

  /** An insert's numbers are not the book's. */
  private static boolean isLettered(Page page) {
    return Mislabelling.LETTERED.matcher(page.label()).matches();
  }

  private static boolean notesExplainGaps(CheckContext context) {
    Set<PaginationPolicy.Note> notes = BookLabels.policyOf(context.analysis()).notes();
    return notes.contains(PaginationPolicy.Note.MISSING_PAGES)
        || notes.contains(PaginationPolicy.Note.INCONSISTENT);
  }

  /** Returns the first scan of each repeat. */
  private static List<Integer> reportRepeats(
      CheckContext context, List<Page> pages, List<ProposedPage> proposed) {
    List<Integer> starts = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= pages.size(); end++) {
      if (end < pages.size() && proposed.get(end).ground() == Ground.REPEATED) {
        continue;
      }
      List<ProposedPage> copies = proposed.subList(start, end);
      // A form without a number may well be in the book twice.
      if (copies.stream()
          .anyMatch(copy -> proposed.get(copy.twin()).read() || !copy.seen().isEmpty())) {
        starts.add(start);
        int first = copies.stream().mapToInt(ProposedPage::twin).min().orElseThrow();
        int last = copies.stream().mapToInt(ProposedPage::twin).max().orElseThrow();
        context
            .report(
                LabelReview.markOf(pages.get(start)),
                copies.size() == 1
                    ? PagePrintedNumberText.twice(start + 1, first + 1)
                    : PagePrintedNumberText.twiceSeveral(start + 1, end, first + 1, last + 1))
            .unless(inPointers(pages.subList(Math.min(first, start), Math.max(last + 1, end))));
      }
      start = end + 1;
    }
    return starts;
  }

  private static void reportGap(CheckContext context, List<Page> pages, CountBreak gap) {
    List<Page> around = pages.subList(gap.lastRead(), gap.nextRead() + 1);
    context
        .report(
            LabelReview.markOf(pages.get(gap.scan())),
            PagePrintedNumberText.missing(
                gap.lastRead() + 1, gap.before(), gap.nextRead() + 1, gap.after(), gap.skipped()))
        .clause("PPM 1.1.1, 4.3")
        .unless(inLabels(around))
        .unless(inPointers(around));
  }

  private static void reportLabels(
      CheckContext context, List<Page> pages, Mislabelling stretch, List<ProposedPage> proposed) {
    Page first = stretch.first();
    Page last = stretch.last();
    List<Page> onset =
        pages.subList(
            stretch.lastRight() < 0 ? first.index() : stretch.lastRight() + 1, first.index() + 1);
    context
        .report(
            LabelReview.markOf(first),
            PagePrintedNumberText.differs(
                first.index() + 1,
                last.index() + 1,
                proposed.get(first.index()).clearNumber(),
                proposed.get(last.index()).clearNumber(),
                first.label(),
                last.label()))
        .unless(inLabels(onset))
        .unless(inPointers(onset));
  }

  private static Prior inLabels(List<Page> pages) {
    return Prior.in(pages.stream().map(LabelReview::markOf).toList())
        .saying(
            other ->
                other.rule().code().startsWith("page.label-")
                    && other.rule().severity().isAtLeast(Severity.WARNING));
  }

  /** A page that points to the wrong ALTO file shows another page's number. */
  private static Prior inPointers(List<Page> pages) {
    return Prior.in(pages.stream().map(page -> page.div().contentSpan()).toList());
  }
}
