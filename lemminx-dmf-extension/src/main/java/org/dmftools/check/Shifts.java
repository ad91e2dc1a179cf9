package org.dmftools.check;

import java.util.Map;
import java.util.TreeMap;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** How far the text has moved between the stretches that edits have replaced. */
final class Shifts {
  /** A stretch of the earlier text, and how far all that follows it has moved. */
  private record Step(Span replaced, int shift) {}

  private final TreeMap<Integer, Step> steps = new TreeMap<>();

  /** Stretches are added in text order. */
  void add(Span earlier, Span later) {
    // A bare insertion just before it leaves even its start in doubt.
    int start = steps.containsKey(earlier.start()) ? earlier.start() - 1 : earlier.start();
    steps.remove(earlier.start());
    steps.put(start, new Step(new Span(start, earlier.end()), later.end() - earlier.end()));
  }

  /** Where a span is now; null if one of its ends lay in a replaced stretch. */
  @Nullable Span moved(Span span) {
    int start = moved(span.start());
    int end = moved(span.end());
    return start < 0 || end < 0 ? null : new Span(start, end);
  }

  /** Where an offset is now; -1 if it lay in a replaced stretch. */
  int moved(int offset) {
    Map.Entry<Integer, Step> entry = steps.floorEntry(offset);
    if (entry == null) {
      return offset;
    }
    Span replaced = entry.getValue().replaced();
    if (offset > replaced.start()) {
      return offset < replaced.end() ? -1 : offset + entry.getValue().shift();
    }
    // At a bare insertion, nothing tells which side an offset belongs to.
    Map.Entry<Integer, Step> before = steps.lowerEntry(offset);
    return replaced.end() == offset
        ? -1
        : offset + (before == null ? 0 : before.getValue().shift());
  }
}
