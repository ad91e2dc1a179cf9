package org.dmftools.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.PageRecords;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.xml.XmlElement;

/** Changes what pages are called and what they are. Pages are given by index, from 0. */
public final class Labelling {

  private Labelling() {}

  /** Labels the pages in the scheme that the first label shows. Pages between them are skipped. */
  public static BookChange renumber(Analysis analysis, List<Integer> indexes, String firstLabel) {
    Book book = new Book(analysis);
    List<Page> pages = book.select(indexes);
    return alsoInRecords(
        book, pages, relabel(book, BookText.titleRenumber(), renumbered(book, pages, firstLabel)));
  }

  /** Gives one page exactly this label, whether or not it could start a series. */
  public static BookChange setLabel(Analysis analysis, int index, String label) {
    Book book = new Book(analysis);
    List<Page> chosen = book.select(List.of(index));
    List<Slot> slots = new ArrayList<>(book.pages.stream().map(Slot::of).toList());
    slots.set(index, slots.get(index).labelled(Typed.label(label)));
    return alsoInRecords(book, chosen, relabel(book, BookText.titleLabel(), slots));
  }

  /** A chosen page whose div has the label already may have another in its records. */
  private static BookChange alsoInRecords(Book book, List<Page> chosen, BookChange change) {
    Set<Integer> relabelled = new HashSet<>();
    change.pages().forEach(page -> relabelled.add(page.oldIndex()));
    PageEdits pageEdits = new PageEdits(book.mets);
    List<Edit> edits = new ArrayList<>(change.edits());
    chosen.stream()
        .filter(page -> !relabelled.contains(page.index()))
        .forEach(page -> edits.addAll(pageEdits.setLabel(page, page.label())));
    return new BookChange(change.title(), edits, change.pages(), change.notes());
  }

  static List<Slot> renumbered(Book book, List<Page> pages, String firstLabel) {
    List<String> labels = Labels.series(firstLabel, pages.size());
    List<Slot> slots = new ArrayList<>(book.pages.stream().map(Slot::of).toList());
    for (int i = 0; i < pages.size(); i++) {
      slots.set(pages.get(i).index(), Slot.of(pages.get(i)).labelled(labels.get(i)));
    }
    return slots;
  }

  /** Derives every empty or bracketed label from the printed numbers (PPM 1.1.4). */
  public static BookChange numberUnprinted(Analysis analysis) {
    Book book = new Book(analysis);
    List<Slot> slots = new Labels(book).numberUnprinted(book.pages.stream().map(Slot::of).toList());
    return relabel(book, BookText.titleUnprinted(), slots);
  }

  private static BookChange relabel(Book book, Message title, List<Slot> slots) {
    Plan plan = new Plan(book, slots);
    return new BookChange(
        title,
        plan.labelEdits(new PageEdits(book.mets)),
        plan.preview(List.of()),
        LabelNotes.about(book, slots));
  }

  public static BookChange setType(Analysis analysis, List<Integer> indexes, String type) {
    Book book = new Book(analysis);
    String written = book.pageType(type);
    return book.watchingVersion(
        each(BookText.titleType(), book.select(indexes), page -> PageEdits.setType(page, written)));
  }

  /** Makes one page the representative one, and any other an ordinary page. */
  public static BookChange setRepresentative(Analysis analysis, int index) {
    Book book = new Book(analysis);
    Page chosen = book.select(List.of(index)).get(0);
    ModsRecord record = chosen.record();
    if (record == null) {
      throw new RefusalException(BookText.refusalNoRecord(chosen.label()));
    }
    return each(
        BookText.titleRepresentative(),
        book.pages,
        page -> page.equals(chosen) ? promote(analysis, page, record) : demote(page));
  }

  private static List<Edit> promote(Analysis analysis, Page page, ModsRecord record) {
    String representative = record.kind().representativeGenre();
    if (genres(record, representative).findAny().isPresent()) {
      return List.of();
    }
    return List.of(
        genres(record, record.kind().genre())
            .findFirst()
            .map(genre -> Edits.setValue(genre, representative))
            .orElseGet(
                () ->
                    Edits.insertInOrder(
                        record.mods(),
                        record.table(analysis.standard()).root(),
                        PageRecords.genre(representative, page.type()))));
  }

  private static List<Edit> demote(Page page) {
    ModsRecord record = page.record();
    return record == null
        ? List.of()
        : genres(record, record.kind().representativeGenre())
            .map(genre -> Edits.setValue(genre, record.kind().genre()))
            .toList();
  }

  private static Stream<XmlElement> genres(ModsRecord record, String value) {
    return record.mods().children("genre").stream()
        .filter(genre -> genre.value().equalsIgnoreCase(value));
  }

  private static BookChange each(
      Message title, List<Page> pages, Function<Page, List<Edit>> editor) {
    List<Edit> edits = new ArrayList<>();
    List<BookChange.PageChange> changed = new ArrayList<>();
    for (Page page : pages) {
      if (edits.addAll(editor.apply(page))) {
        changed.add(
            new BookChange.PageChange(page.index(), page.index(), page.label(), page.label()));
      }
    }
    return new BookChange(title, edits, changed, List.of());
  }
}
