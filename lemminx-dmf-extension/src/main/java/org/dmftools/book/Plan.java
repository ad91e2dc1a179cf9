package org.dmftools.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.dmftools.edit.RangeKeeper;
import org.dmftools.rule.page.MisprintNotes;

/** The order and labels that the pages will have. */
final class Plan {
  static final int REMOVED = RangeKeeper.REMOVED;

  private final Book book;
  private final List<Slot> slots;
  private final int[] places;

  Plan(Book book, List<Slot> slots) {
    this.book = book;
    this.slots = List.copyOf(slots);
    places = new int[book.pages.size()];
    Arrays.fill(places, REMOVED);
    for (int i = 0; i < slots.size(); i++) {
      if (!slots.get(i).isNew()) {
        places[slots.get(i).page().index()] = i;
      }
    }
  }

  List<Slot> slots() {
    return slots;
  }

  /** Where the page that now has this index will stand, or {@link #REMOVED}. */
  int placeOf(int index) {
    return places[index];
  }

  /** Sets the labels, and keeps the ranges of chapters and the note on misprints in step. */
  List<Edit> labelEdits(PageEdits pageEdits) {
    List<String> labels = slots.stream().map(Slot::label).toList();
    List<Edit> edits =
        new ArrayList<>(
            new RangeKeeper(book.mets, book.linked, book.labels(), labels, this::placeOf).edits());
    slots.stream()
        .filter(slot -> !slot.isNew() && !slot.label().equals(slot.page().label()))
        .forEach(slot -> edits.addAll(pageEdits.setLabel(slot.page(), slot.label())));
    edits.addAll(MisprintNotes.following(book.analysis, book.labels(), labels));
    return edits;
  }

  /** The removed pages, then those that are new, relabelled or among {@code named}. */
  List<BookChange.PageChange> preview(Collection<Page> named) {
    Set<Page> listed = new HashSet<>(named);
    List<BookChange.PageChange> changes = new ArrayList<>();
    book.pages.stream()
        .filter(page -> places[page.index()] == REMOVED)
        .forEach(
            page -> changes.add(new BookChange.PageChange(page.index(), null, page.label(), null)));
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Page page = slot.page();
      if (slot.isNew()) {
        changes.add(new BookChange.PageChange(null, i, null, slot.label()));
      } else if (listed.contains(page) || !slot.label().equals(page.label())) {
        changes.add(new BookChange.PageChange(page.index(), i, page.label(), slot.label()));
      }
    }
    return changes;
  }
}
