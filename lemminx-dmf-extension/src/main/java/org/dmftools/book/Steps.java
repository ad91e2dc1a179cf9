package org.dmftools.book;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.dmftools.edit.Edit;
import org.dmftools.edit.EditSequence;
import org.dmftools.xml.XmlElement;

/** Changes of a book, each made on the result of the last, that go to the editor as one edit. */
final class Steps {
  private Book book;
  private EditSequence sequence;

  Steps(Book book) {
    this.book = book;
    sequence = EditSequence.startingFrom(book.analysis.document().text());
  }

  /** The book as it is after the steps so far. */
  Book book() {
    return book;
  }

  List<Edit> edits() {
    return sequence.edits();
  }

  void take(List<Edit> edits) {
    if (!edits.isEmpty()) {
      sequence = sequence.then(edits);
      book = new Book(book.analysis.withText(sequence.text()));
    }
  }

  /** Takes a step, and finds in its result an element whose start tag it leaves in place. */
  XmlElement take(List<Edit> edits, XmlElement kept) {
    take(edits);
    return after(edits, kept);
  }

  /** Takes a step that adds or removes divs in these, and keeps the ORDER there counting. */
  void regroup(List<Edit> edits, Collection<XmlElement> holders) {
    Book before = book;
    take(edits);
    take(
        holders.stream()
            .distinct()
            .flatMap(
                holder ->
                    new Siblings(before, holder)
                        .recount(new Siblings(book, after(edits, holder))).stream())
            .toList());
  }

  private XmlElement after(List<Edit> edits, XmlElement kept) {
    int start = kept.span().start();
    int shift =
        edits.stream().filter(edit -> edit.span().end() <= start).mapToInt(Edit::growth).sum();
    return Objects.requireNonNull(book.analysis.document().tree().elementAt(start + shift + 1));
  }
}
