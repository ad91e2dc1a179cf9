package org.dmftools.build.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.dmftools.crosswalk.Words;

/** Pairs the elements of a document with those that the catalogue gives in their place. */
final class Counterparts {
  private static final double ALIKE = 0.6;

  /** Past this many pairs, elements are compared only as written. */
  private static final int MOST_PAIRS = 250_000;

  private final List<Facet> present;
  private final List<Facet> wanted;
  private final int[] partners;
  private final boolean[] taken;

  /**
   * The closest pairs come first.
   *
   * @param standsIn whether an element may be rewritten into a wanted one that is nothing like it
   */
  Counterparts(List<Facet> present, List<Facet> wanted, Predicate<Facet> standsIn) {
    this.present = present;
    this.wanted = wanted;
    partners = new int[wanted.size()];
    taken = new boolean[present.size()];
    Arrays.fill(partners, -1);
    pair(Facet::equals);
    if (present.size() * wanted.size() <= MOST_PAIRS) {
      pair((old, fresh) -> old.covers(fresh) && old.wording().equals(fresh.wording()));
      pair((old, fresh) -> Words.key(old.wording()).equals(Words.key(fresh.wording())));
      pair(Facet::covers);
      pair((old, fresh) -> areAlike(old.wording(), fresh.wording()));
    }
    pair((old, fresh) -> standsIn.test(old));
  }

  static boolean areAlike(String one, String other) {
    return Words.likeness(one, other) >= ALIKE;
  }

  /** The index of the present element for a wanted one, or -1. */
  int partnerOf(int wantedIndex) {
    return partners[wantedIndex];
  }

  boolean isTaken(int presentIndex) {
    return taken[presentIndex];
  }

  private void pair(BiPredicate<Facet, Facet> fit) {
    for (int fresh = 0; fresh < wanted.size(); fresh++) {
      for (int old = 0; partners[fresh] < 0 && old < present.size(); old++) {
        if (!taken[old]
            && canBecome(present.get(old), wanted.get(fresh))
            && fit.test(present.get(old), wanted.get(fresh))) {
          partners[fresh] = old;
          taken[old] = true;
        }
      }
    }
  }

  private static boolean canBecome(Facet old, Facet fresh) {
    return old.name().equals(fresh.name())
        && old.slot().equals(fresh.slot())
        && (fresh.children().isEmpty() ? old.children().isEmpty() : old.text().isEmpty());
  }
}
