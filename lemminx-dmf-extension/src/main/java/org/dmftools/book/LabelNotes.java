package org.dmftools.book;

import java.util.List;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;

/** Warns when a change would leave the labels worse than it found them. */
final class LabelNotes {
  private LabelNotes() {}

  static List<Message> about(Book book, List<Slot> slots) {
    Labels labels = new Labels(book);
    int before = labels.faults(book.pages.stream().map(Slot::of).toList()).size();
    return labels.faults(slots).size() > before ? List.of(BookText.noteLabels()) : List.of();
  }
}
