package org.dmftools.pagination;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of a volume, each read by itself. Beyond either end there are no readings. */
final class Run {
  private final List<List<Reading>> readings;
  private final int[] nextReadable;
  private int firstPrinted = Integer.MAX_VALUE;
  private int lastPrinted = -1;

  Run(List<String> labels) {
    readings = InsertedLeaves.marked(labels.stream().map(LabelParser::read).toList());
    nextReadable = new int[size()];
    int next = size();
    for (int i = size() - 1; i >= 0; i--) {
      nextReadable[i] = next;
      Label label = likeliest(i);
      if (label != null) {
        next = i;
        if (!label.unprinted()) {
          firstPrinted = i;
          lastPrinted = Math.max(lastPrinted, i);
        }
      }
    }
  }

  int size() {
    return readings.size();
  }

  List<Reading> readings(int index) {
    return index < 0 || index >= size() ? List.of() : readings.get(index);
  }

  @Nullable Label likeliest(int index) {
    return readings(index).isEmpty() ? null : readings(index).get(0).label();
  }

  /** The index of the first readable label after this one, or the size. */
  int nextReadable(int index) {
    return nextReadable[index];
  }

  boolean isPair(int index) {
    Label label = likeliest(index);
    return label != null && label.isPair();
  }

  boolean betweenPrinted(int index) {
    return firstPrinted < index && index < lastPrinted;
  }

  /** Whether every neighbour of the label is a derived number. */
  boolean amongDerived(int index) {
    return size() > 1
        && (index == 0 || isDerived(index - 1))
        && (index == size() - 1 || isDerived(index + 1));
  }

  private boolean isDerived(int index) {
    Label label = likeliest(index);
    return label != null && label.unprinted() && !label.last().lettered();
  }

  /** Whether this label and the one before are bracketed, and this one counts on from it. */
  boolean carriesOn(int index) {
    for (Reading before : readings(index - 1)) {
      for (Reading reading : readings(index)) {
        if (before.label().unprinted()
            && reading.label().unprinted()
            && countsOn(before.label().last(), reading.label().first())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean countsOn(NamedPage before, NamedPage page) {
    boolean afterCh = before.letters().equals(Letters.CH) && page.letters().equals("i");
    return afterCh
        || page.equals(before.nextLettered())
        || page.equals(before.plus(1))
        || (before.lettered() && page.equals(before.plus(0)));
  }
}
