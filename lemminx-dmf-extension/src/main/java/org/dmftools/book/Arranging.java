package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Page;
import org.dmftools.edit.PageEdits;
import org.jspecify.annotations.Nullable;

/** Inserts, removes and moves pages. Pages are given by index, from 0. No file is touched. */
public final class Arranging {
  public static final int MOST_NEW_PAGES = 1000;

  private final Book book;
  private final Plan plan;
  private final Columns columns;
  private final Positions positions;
  private final Rewrite rewrite;

  private Arranging(Book book, List<Slot> slots) {
    this.book = book;
    plan = new Plan(book, slots);
    columns = new Columns(book);
    positions = new Positions(book, plan, columns);
    rewrite = new Rewrite(book.analysis.document().text());
    PageEdits pageEdits = new PageEdits(book.mets);
    rewrite.addAll(plan.labelEdits(pageEdits));
    positions.renumber(rewrite, pageEdits);
  }

  /**
   * Inserts pages before the one at an index, or after the last.
   *
   * @param firstLabel null for pages without a printed number, which are labelled by the PPM
   */
  public static BookChange insert(
      Analysis analysis, int before, int count, String type, @Nullable String firstLabel) {
    Book book = new Book(analysis);
    book.requirePlace(before, book.pages.size());
    String written = book.pageType(type);
    if (count < 1 || count > MOST_NEW_PAGES) {
      throw new RefusalException(BookText.refusalCount(count, MOST_NEW_PAGES));
    }
    Page model = book.pages.get(Math.max(0, before - 1));
    List<String> labels =
        firstLabel == null ? Collections.nCopies(count, "") : Labels.series(firstLabel, count);
    List<Slot> slots = new ArrayList<>(book.pages.stream().map(Slot::of).toList());
    slots.addAll(before, labels.stream().map(label -> new Slot(model, true, label)).toList());
    Arranging work =
        new Arranging(book, new Labels(book).settle(slots, around(book, List.of(before))));
    NewPages added = new NewPages(book, work.plan, work.columns, work.positions, before, count);
    return book.watchingVersion(
        work.change(BookText.titleInsert(), List.of(), added.write(work.rewrite, written)));
  }

  /** Removes pages from the description. Their files stay on disk. */
  public static BookChange remove(Analysis analysis, List<Integer> indexes) {
    Book book = new Book(analysis);
    List<Page> removed = book.select(indexes);
    if (removed.size() == book.pages.size()) {
      throw book.refusal(BookText.refusalAllPages());
    }
    Set<Integer> gone = Set.copyOf(indexes);
    Removal.requirePagesLeft(book, gone);
    Arranging work =
        new Arranging(book, new Labels(book).settle(without(book, gone), around(book, gone)));
    List<Message> notes = new Removal(book, work.columns, removed).write(work.rewrite);
    return work.change(BookText.titleRemove(), List.of(), notes);
  }

  /**
   * Moves pages before the one that now has an index, or after the last.
   *
   * @param labelsStay whether labels keep their places, rather than travel with the pages
   */
  public static BookChange move(
      Analysis analysis, List<Integer> indexes, int before, boolean labelsStay) {
    Book book = new Book(analysis);
    List<Page> pages = book.select(indexes);
    book.requirePlace(before, book.pages.size());
    Set<Integer> moved = Set.copyOf(indexes);
    List<Slot> slots = new ArrayList<>(without(book, moved));
    int place = before - (int) moved.stream().filter(index -> index < before).count();
    slots.addAll(place, pages.stream().map(Slot::of).toList());
    if (slots.stream().map(Slot::page).toList().equals(book.pages)) {
      return new BookChange(BookText.titleMove(), List.of(), List.of(), List.of());
    }
    List<String> labels = book.labels();
    Set<Page> beside = around(book, Stream.concat(moved.stream(), Stream.of(before)).toList());
    Arranging work =
        new Arranging(
            book,
            labelsStay
                ? IntStream.range(0, slots.size())
                    .mapToObj(i -> slots.get(i).labelled(labels.get(i)))
                    .toList()
                : new Labels(book).settle(slots, beside));
    work.columns.all().forEach(column -> column.move(work.rewrite, moved, before));
    return work.change(BookText.titleMove(), pages, List.of());
  }

  private BookChange change(Message title, List<Page> named, List<Message> notes) {
    return new BookChange(
        title,
        rewrite.edits(),
        plan.preview(named),
        Stream.of(notes, LabelNotes.about(book, plan.slots()), aboutPageFiles())
            .flatMap(List::stream)
            .toList());
  }

  /** Each amd_mets repeats the SEQ of its page, and is not ours to edit here. */
  private List<Message> aboutPageFiles() {
    List<Slot> slots = plan.slots();
    boolean shifted =
        IntStream.range(0, slots.size())
            .anyMatch(i -> !slots.get(i).isNew() && slots.get(i).page().index() != i);
    return shifted && book.analysis.pack() != null ? List.of(BookText.noteSequence()) : List.of();
  }

  private static List<Slot> without(Book book, Set<Integer> indexes) {
    return book.pages.stream()
        .filter(page -> !indexes.contains(page.index()))
        .map(Slot::of)
        .toList();
  }

  /** The pages at these indexes, and their neighbours. */
  private static Set<Page> around(Book book, Collection<Integer> indexes) {
    return indexes.stream()
        .flatMap(index -> Stream.of(index - 1, index, index + 1))
        .filter(index -> index >= 0 && index < book.pages.size())
        .map(book.pages::get)
        .collect(Collectors.toSet());
  }
}
