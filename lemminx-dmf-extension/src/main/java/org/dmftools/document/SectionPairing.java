package org.dmftools.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.dmftools.document.Section.Format;
import org.jspecify.annotations.Nullable;

/**
 * Pairs MODS sections with DC sections by ID, and those with a broken ID by standing side by side.
 */
final class SectionPairing {
  private final List<Section> sections;
  private final @Nullable Section[] dcOf;
  private final boolean[] paired;

  SectionPairing(List<Section> sections) {
    this.sections = sections;
    dcOf = new Section[sections.size()];
    paired = new boolean[sections.size()];
    // A duplicated ID must not draw a section away from the record that it stands beside.
    pairNeighbours((mods, dc) -> mods.pairKey().equals(dc.pairKey()));
    pairNamesakes();
    pairNeighbours((mods, dc) -> true);
  }

  /** The Dublin Core of the MODS section at an index. */
  @Nullable Section dcOf(int index) {
    return dcOf[index];
  }

  private void pairNeighbours(BiPredicate<Section, Section> belongTogether) {
    for (int i = 0; i + 1 < sections.size(); i++) {
      if (isFree(i, Format.MODS)
          && isFree(i + 1, Format.DC)
          && belongTogether.test(sections.get(i), sections.get(i + 1))) {
        pair(i, i + 1);
      }
    }
  }

  private void pairNamesakes() {
    Map<String, Deque<Integer>> dcByKey = new HashMap<>();
    for (int i = 0; i < sections.size(); i++) {
      if (isFree(i, Format.DC)) {
        dcByKey.computeIfAbsent(sections.get(i).pairKey(), unused -> new ArrayDeque<>(1)).add(i);
      }
    }
    for (int i = 0; i < sections.size(); i++) {
      Deque<Integer> namesakes =
          isFree(i, Format.MODS) ? dcByKey.get(sections.get(i).pairKey()) : null;
      if (namesakes != null && !namesakes.isEmpty()) {
        pair(i, namesakes.remove());
      }
    }
  }

  private boolean isFree(int index, Format format) {
    return !paired[index] && sections.get(index).format() == format;
  }

  private void pair(int mods, int dc) {
    dcOf[mods] = sections.get(dc);
    paired[mods] = true;
    paired[dc] = true;
  }
}
