package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The note in PPM 1.1.4 lets a leaf outside the count show its sides: 26, [26r], [26v], 27. Such a
 * leaf takes the place of the first letter, and is read as [26ar], [26av].
 */
final class InsertedLeaves {
  private InsertedLeaves() {}

  static List<List<Reading>> marked(List<List<Reading>> readings) {
    List<List<Reading>> marked = new ArrayList<>(readings);
    for (int i = 0; i + 1 < readings.size(); i++) {
      NamedPage front = sideAt(readings, i, NamedPage.Side.RECTO);
      NamedPage back = front == null ? null : sideAt(readings, i + 1, NamedPage.Side.VERSO);
      if (front != null
          && back != null
          && front.sameNumber(back)
          && leansOnPage(readings, i, front)) {
        marked.set(i, asLettered(front));
        marked.set(i + 1, asLettered(back));
      }
    }
    return marked;
  }

  /**
   * Whether the leaf has the number of the page before it, or at the start of the page after it.
   */
  private static boolean leansOnPage(List<List<Reading>> readings, int index, NamedPage leaf) {
    int neighbour = index == 0 ? 2 : index - 1;
    return neighbour < readings.size()
        && readings.get(neighbour).stream()
            .limit(1)
            .map(reading -> index == 0 ? reading.label().first() : reading.label().last())
            .anyMatch(
                page ->
                    page.sameNumber(leaf)
                        && !page.lettered()
                        && page.side() == NamedPage.Side.NONE);
  }

  private static @Nullable NamedPage sideAt(
      List<List<Reading>> readings, int index, NamedPage.Side side) {
    for (Reading reading : readings.get(index)) {
      NamedPage page = reading.label().first();
      if (page.side() == side
          && page.role() == NamedPage.Role.DERIVED
          && reading.faults().isEmpty()
          && !reading.label().isPair()) {
        return page;
      }
    }
    return null;
  }

  private static List<Reading> asLettered(NamedPage page) {
    return List.of(new Reading(Label.of(page.withLetters("a").on(page.side())), List.of()));
  }
}
