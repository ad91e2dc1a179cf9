package org.dmftools.engine;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import java.util.List;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.xml.Span;

/**
 * What the user's settings took from a check, by rule.
 *
 * @param hidden findings that are not shown
 * @param lowered findings that are shown as less grave than they are
 * @param errors how many of both would have been errors
 */
public record Muted(Multiset<String> hidden, Multiset<String> lowered, int errors) {
  public static final Muted NOTHING = new Muted(ImmutableMultiset.of(), ImmutableMultiset.of(), 0);

  private record Place(String code, Span span) {}

  /** Compares the findings as the rules rank them with those that the settings let through. */
  public static Muted between(List<Finding> own, List<Finding> shown) {
    ListMultimap<Place, Severity> ranks = ArrayListMultimap.create();
    shown.forEach(finding -> ranks.put(placeOf(finding), finding.severity()));
    Multiset<String> hidden = TreeMultiset.create();
    Multiset<String> lowered = TreeMultiset.create();
    int errors = 0;
    for (Finding finding : own) {
      List<Severity> left = ranks.get(placeOf(finding));
      Severity rank = left.isEmpty() ? null : left.remove(0);
      if (rank == null || !rank.isAtLeast(finding.severity())) {
        (rank == null ? hidden : lowered).add(finding.code());
        errors += finding.severity() == Severity.ERROR ? 1 : 0;
      }
    }
    return new Muted(hidden, lowered, errors);
  }

  public Muted plus(Muted other) {
    if (other.hidden.isEmpty() && other.lowered.isEmpty()) {
      return this;
    }
    return new Muted(
        TreeMultiset.create(Multisets.sum(hidden, other.hidden)),
        TreeMultiset.create(Multisets.sum(lowered, other.lowered)),
        errors + other.errors);
  }

  private static Place placeOf(Finding finding) {
    return new Place(finding.code(), finding.span());
  }
}
