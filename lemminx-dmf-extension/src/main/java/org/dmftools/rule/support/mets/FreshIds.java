package org.dmftools.rule.support.mets;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Hands out unused IDs, no two the same. Each user has one of its own. */
public final class FreshIds {
  private static final int USUAL_DIGITS = 4;

  private final MeantIds ids;
  private final Map<String, Integer> nextFree = new HashMap<>();

  /** It numbers on after the {@code promised} IDs, which other fixes would write. */
  public FreshIds(MeantIds ids, Collection<String> promised) {
    this.ids = ids;
    promised.forEach(
        id -> nextFree.merge(NumberedId.prefix(id), NumberedId.number(id) + 1, Math::max));
  }

  String startingWith(String prefix) {
    return next(prefix, USUAL_DIGITS);
  }

  /** One with the same prefix and as many digits. */
  public String like(String id) {
    String prefix = NumberedId.prefix(id);
    return next(prefix, prefix.equals(id) ? USUAL_DIGITS : id.length() - prefix.length());
  }

  private String next(String prefix, int digits) {
    int number = nextFree.getOrDefault(prefix, 1);
    while (ids.exists(prefix + NumberedId.padded(number, digits))) {
      number++;
    }
    nextFree.put(prefix, number + 1);
    return prefix + NumberedId.padded(number, digits);
  }
}
