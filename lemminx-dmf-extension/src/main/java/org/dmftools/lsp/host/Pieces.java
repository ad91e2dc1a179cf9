package org.dmftools.lsp.host;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.xml.Span;

/**
 * A text kept in pieces. Joining them is Java's only way to make an edited string without two more
 * copies of it, which in a long text would have the collector run at every keystroke.
 */
final class Pieces {
  private static final int SIZE = 32_768;

  private final List<String> pieces = new ArrayList<>();

  Pieces(String text) {
    pieces.addAll(cut(text));
  }

  void replace(Span span, String replacement) {
    int first = 0;
    int start = 0;
    while (first < pieces.size() && start + pieces.get(first).length() < span.start()) {
      start += pieces.get(first++).length();
    }
    StringBuilder touched = new StringBuilder();
    int last = first;
    while (last < pieces.size() && start + touched.length() <= span.end()) {
      touched.append(pieces.get(last++));
    }
    touched.replace(span.start() - start, span.end() - start, replacement);
    pieces.subList(first, last).clear();
    pieces.addAll(first, cut(touched.toString()));
  }

  String joined() {
    return String.join("", pieces);
  }

  /** The last piece takes the remainder, so that typing leaves no crumbs. */
  private static List<String> cut(String text) {
    List<String> cut = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.length() - start < 2 * SIZE ? text.length() : start + SIZE;
      cut.add(text.substring(start, end));
    }
    return cut;
  }
}
