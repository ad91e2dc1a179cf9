package org.dmftools.book;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;

/** The changes of labels that need no question, and leave a book with fewer faults. */
public final class Offers {
  /** Each offer costs a reading of all the labels. */
  private static final int MOST_TRIED = 5;

  /** Renumbering the pages from one index to another, which gives them these labels. */
  public record Renumbering(int from, int to, String firstLabel, String lastLabel) {}

  private final Book book;
  private final Labels labels;
  private final List<Slot> slots;
  private final List<Integer> faults;

  /**
   * Reads the labels of a book.
   *
   * @throws RefusalException if the document is no book that can be edited
   */
  public Offers(Analysis analysis) {
    book = new Book(analysis);
    labels = new Labels(book);
    slots = book.pages.stream().map(Slot::of).toList();
    faults = labels.faults(slots);
  }

  /** How many labels numbering the unprinted pages would change; 0 if that would not help. */
  public int unprinted() {
    if (faults.isEmpty()) {
      return 0;
    }
    List<Slot> numbered = labels.numberUnprinted(slots);
    return helps(numbered) ? new Plan(book, numbered).preview(List.of()).size() : 0;
  }

  /** Whether the labels have faults, or only count the scans as those of a new book do. */
  public boolean looksUnlabelled() {
    return !faults.isEmpty() || countsScans("", "") || countsScans("[", "]");
  }

  private boolean countsScans(String before, String after) {
    return IntStream.range(0, slots.size())
        .allMatch(i -> label(i).equals(before + (i + 1) + after));
  }

  /** For the first few faults, counting on from the page before to the end of the stretch. */
  public List<Renumbering> renumberings() {
    return faults.stream().limit(MOST_TRIED).flatMap(index -> from(index).stream()).toList();
  }

  private Optional<Renumbering> from(int index) {
    if (index == 0 || !isPlain(index - 1) || !isPlain(index)) {
      return Optional.empty();
    }
    int to = index;
    while (to + 1 < slots.size() && isPlain(to + 1) && isRoman(to + 1) == isRoman(index)) {
      to++;
    }
    try {
      List<Slot> renumbered =
          Labelling.renumbered(book, book.pages.subList(index - 1, to + 1), label(index - 1));
      return Optional.of(
              new Renumbering(index, to, renumbered.get(index).label(), renumbered.get(to).label()))
          .filter(offer -> helps(renumbered));
    } catch (RefusalException e) {
      return Optional.empty();
    }
  }

  private boolean helps(List<Slot> changed) {
    return labels.faults(changed).size() < faults.size();
  }

  private boolean isPlain(int index) {
    return !label(index).isEmpty() && !label(index).contains("[");
  }

  private boolean isRoman(int index) {
    return Character.isLetter(label(index).charAt(0));
  }

  private String label(int index) {
    return slots.get(index).label();
  }
}
