package org.dmftools.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.BookChange;
import org.dmftools.book.Labelling;
import org.dmftools.book.Paginating;
import org.dmftools.build.NewMets;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.IssueText;
import org.dmftools.catalog.Message;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.pagination.ocr.PageSort;
import org.dmftools.standard.Standard;

/** A new book's main METS, with the labels and types that its OCR suggests. */
record NewLabels(String text, List<Message> notes) {
  /**
   * The number of the first page, which in an issue may run on from the one before.
   *
   * @param stated whether a person gave it, so that it counts for more than the OCR
   */
  record Start(int number, boolean stated) {
    static final Start USUAL = new Start(1, false);
  }

  /** The pages as they stand before the OCR is heard: counted, and all of the usual type. */
  static List<NewMets.Scan> counted(List<CopiedPage> pages, Standard standard, Start start) {
    String type = standard.pageTypes().current().get(0).value();
    return IntStream.range(0, pages.size())
        .mapToObj(
            i ->
                new NewMets.Scan(
                    "[" + (i + start.number()) + "]", type, i == 0, pages.get(i).files()))
        .toList();
  }

  static NewLabels of(Analysis counted, List<CopiedPage> pages, Start start) {
    Paginating proposal = new Paginating(counted, pages.stream().map(CopiedPage::clues).toList());
    if (!proposal.enough()) {
      return new NewLabels(
          counted.document().text(),
          List.of(
              start.number() == 1
                  ? AssemblyText.noteCounted()
                  : IssueText.noteCounted(Integer.toString(start.number()))));
    }
    if (start.stated() && !startsAt(proposal, start.number())) {
      return new NewLabels(
          counted.document().text(),
          List.of(
              IssueText.noteOtherStart(
                  Integer.toString(start.number()),
                  String.valueOf(proposal.pages().get(0).label()))));
    }
    BookChange change = proposal.ofAll();
    String text = Edit.apply(counted.document().text(), change.edits());
    Optional<Page> title =
        proposal.pages().stream()
            .filter(page -> PageSort.TITLE_PAGE.value().equals(page.type()))
            .map(Paginating.Advised::page)
            .findFirst();
    if (title.isPresent() && title.get().index() > 0 && title.get().record() != null) {
      text =
          Edit.apply(
              text,
              Labelling.setRepresentative(counted.withText(text), title.get().index()).edits());
    }
    return new NewLabels(
        text,
        Stream.concat(
                Stream.of(AssemblyText.noteLabelled(proposal.summary())), change.notes().stream())
            .toList());
  }

  /** A cover before that page does not count. */
  private static boolean startsAt(Paginating proposal, int number) {
    return proposal.pages().stream()
        .map(page -> String.valueOf(page.label()).replaceAll("[\\[\\]]", ""))
        .filter(label -> label.matches("\\d+"))
        .findFirst()
        .equals(Optional.of(Integer.toString(number)));
  }
}
