package org.dmftools.assembly;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.pack.PathInPackage;

/**
 * What tells a page's file from the others in its folder: the words and numbers of its name, less
 * those that all of them start or end with. So {@code mc_0012a.jp2} pairs with {@code
 * 12a_alto.xml}.
 */
record PageKey(List<String> parts) implements Comparable<PageKey> {
  private static final Pattern PART = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+");

  /** Numbers come before words, and 2 before 10. */
  private static final Comparator<Iterable<String>> NATURAL =
      Comparators.lexicographical(
          Comparator.comparingInt(
                  (String part) -> isNumber(part) ? part.length() : Integer.MAX_VALUE)
              .thenComparing(Comparator.naturalOrder()));

  /** The key of each name. A name by itself is told by its last number. */
  static List<PageKey> of(List<String> names) {
    List<List<String>> all = names.stream().map(PageKey::partsOf).toList();
    if (all.size() == 1) {
      return List.of(
          new PageKey(
              all.get(0).stream().filter(PageKey::isNumber).reduce((first, last) -> last).stream()
                  .toList()));
    }
    int head = shared(all);
    List<List<String>> rests =
        all.stream().map(parts -> parts.subList(head, parts.size())).toList();
    int tail = shared(rests.stream().map(Lists::reverse).toList());
    return rests.stream().map(parts -> new PageKey(parts.subList(0, parts.size() - tail))).toList();
  }

  private static List<String> partsOf(String name) {
    return PART.matcher(PathInPackage.fold(name.substring(0, name.lastIndexOf('.'))))
        .results()
        .map(MatchResult::group)
        .map(part -> part.replaceFirst("^0+(?=.)", ""))
        .toList();
  }

  /** How many parts all start with. */
  private static int shared(List<List<String>> all) {
    int count = all.get(0).size();
    for (List<String> parts : all) {
      int same = 0;
      while (same < Math.min(count, parts.size()) && parts.get(same).equals(all.get(0).get(same))) {
        same++;
      }
      count = same;
    }
    return count;
  }

  private static boolean isNumber(String part) {
    return part.charAt(0) <= '9';
  }

  PageKey withoutWords() {
    return new PageKey(parts.stream().filter(PageKey::isNumber).toList());
  }

  /** Whether both are plain numbers, with another between them. */
  boolean skipsAfter(PageKey previous) {
    String both = String.join(" ", previous.parts) + "," + String.join(" ", parts);
    return both.matches("\\d{1,9},\\d{1,9}")
        && Integer.parseInt(parts.get(0)) > Integer.parseInt(previous.parts.get(0)) + 1;
  }

  @Override
  public int compareTo(PageKey other) {
    return NATURAL.compare(parts, other.parts);
  }
}
