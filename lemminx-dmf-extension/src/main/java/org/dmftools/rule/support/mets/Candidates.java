package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Elements that a broken reference may mean. A search compares only a few, however many there are.
 */
final class Candidates {
  private static final int NEIGHBOURS = 6;
  private static final int LONGEST_COMPARED = 200;

  // A slip leaves either the start or the end of an ID whole, so one order keeps the two close.
  private final TreeMap<String, XmlElement> byStart = new TreeMap<>();
  private final TreeMap<String, XmlElement> byEnd = new TreeMap<>();
  private final Set<XmlElement> all = new LinkedHashSet<>();
  private final MeantIds ids;

  Candidates(MeantIds ids, Collection<XmlElement> elements) {
    this.ids = ids;
    for (XmlElement element : elements) {
      all.add(element);
      if (ids.of(element).length() > LONGEST_COMPARED) {
        continue;
      }
      byStart.putIfAbsent(ids.of(element), element);
      byEnd.putIfAbsent(reversed(ids.of(element)), element);
    }
  }

  /** The element whose ID is closest, if it is close at all. */
  @Nullable XmlElement nearest(String id) {
    if (id.length() > LONGEST_COMPARED) {
      return null;
    }
    XmlElement best = null;
    int least = Math.max(2, id.length() / 3) + 1;
    for (XmlElement element :
        Stream.concat(around(byStart, id), around(byEnd, reversed(id))).distinct().toList()) {
      int distance = Spelling.distance(Spelling.fold(id), Spelling.fold(ids.of(element)));
      if (distance < least && all.contains(element) && !id.isEmpty()) {
        best = element;
        least = distance;
      }
    }
    return best;
  }

  /** The nearest element, else the first that is left. */
  @Nullable XmlElement nearestOrFirst(String id) {
    XmlElement nearest = nearest(id);
    return nearest != null || all.isEmpty() ? nearest : all.iterator().next();
  }

  boolean contains(XmlElement element) {
    return all.contains(element);
  }

  void remove(XmlElement element) {
    all.remove(element);
    byStart.remove(ids.of(element), element);
    byEnd.remove(reversed(ids.of(element)), element);
  }

  List<XmlElement> remaining() {
    return List.copyOf(all);
  }

  private static Stream<XmlElement> around(NavigableMap<String, XmlElement> sorted, String key) {
    // Iterators, since a stream of a sub-map first counts it.
    List<XmlElement> found = new ArrayList<>();
    for (Map<String, XmlElement> side :
        List.of(sorted.headMap(key, false).descendingMap(), sorted.tailMap(key, true))) {
      Iterator<XmlElement> elements = side.values().iterator();
      for (int i = 0; i < NEIGHBOURS && elements.hasNext(); i++) {
        found.add(elements.next());
      }
    }
    return found.stream();
  }

  private static String reversed(String id) {
    return new StringBuilder(id).reverse().toString();
  }
}
