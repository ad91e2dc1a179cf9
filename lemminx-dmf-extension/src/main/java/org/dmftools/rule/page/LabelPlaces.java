package org.dmftools.rule.page;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.document.Page;

/** Where in a book each printed number stands. Several series may use one number. */
final class LabelPlaces {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern SIDE = Pattern.compile("(?<=\\d)[rv]$");

  private final Map<String, Integer> firstPlace = new HashMap<>();
  private final Map<String, Integer> lastPlace = new HashMap<>();

  /** A wrongly labelled page also answers to its right label, as {@code derived} gives it. */
  LabelPlaces(List<Page> pages, List<Relabelling> derived) {
    for (Page page : pages) {
      add(page.label(), page);
      Stream.ofNullable(page.record())
          .flatMap(record -> record.pageNumbers().stream())
          .forEach(number -> add(number.value(), page));
    }
    for (Relabelling right : derived) {
      for (int i = 0; i < right.labels().size(); i++) {
        add(right.labels().get(i), right.pages().get(i));
      }
    }
  }

  /** Whether the label has numbers, and no page has any of them. */
  boolean lacks(String label) {
    List<String> keys = keys(label);
    return !keys.isEmpty() && keys.stream().noneMatch(firstPlace::containsKey);
  }

  /** Whether every page that {@code end} may mean comes before all that {@code start} may. */
  boolean runsBackwards(String start, String end) {
    int from = places(start, firstPlace).min().orElse(0);
    return places(end, lastPlace).max().orElse(from) < from;
  }

  /** Whether the label names pages, and all of them come before that place or all after it. */
  boolean isElsewhere(String label, int place) {
    return places(label, firstPlace).min().orElse(place) > place
        || places(label, lastPlace).max().orElse(place) < place;
  }

  /** Whether both labels have numbers, and share none. Padding and a leaf's side do not count. */
  static boolean differ(String one, String other) {
    return !keys(one).isEmpty()
        && !keys(other).isEmpty()
        && Collections.disjoint(bareKeys(one), bareKeys(other));
  }

  private static List<String> bareKeys(String label) {
    return keys(label).stream()
        .map(key -> SIDE.matcher(key).replaceFirst("").replaceFirst("^0+", ""))
        .toList();
  }

  private static IntStream places(String label, Map<String, Integer> byKey) {
    return keys(label).stream().filter(byKey::containsKey).mapToInt(byKey::get);
  }

  private void add(String label, Page page) {
    for (String key : keys(label)) {
      for (String form : List.of(key, SIDE.matcher(key).replaceFirst(""))) {
        firstPlace.merge(form, page.index(), Math::min);
        lastPlace.merge(form, page.index(), Math::max);
      }
    }
  }

  /** The numbers in a label, without brackets: a chapter may name one half of a spread. */
  private static List<String> keys(String label) {
    return TOKEN
        .matcher(label.toLowerCase(Locale.ROOT))
        .results()
        .map(found -> found.group())
        .toList();
  }
}
