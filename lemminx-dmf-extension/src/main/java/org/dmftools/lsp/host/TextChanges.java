package org.dmftools.lsp.host;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * Applies the changes of each {@code didChange}. LemMinX moves the whole text once per change,
 * needs the deprecated {@code rangeLength}, and drops a change that reaches past the end of a line.
 */
final class TextChanges {
  private static final Comparator<Position> IN_TEXT_ORDER =
      Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter);

  private static final int ROOM = 64 * 1024;

  private final TextListener listener;

  /** A text that was only opened is not indexed yet, since its first check should start at once. */
  private volatile Supplier<LineIndex> lines;

  /** The text once more. Joining parts of a string would convert them letter by letter. */
  private @Nullable StringBuilder editable;

  TextChanges(String text, TextListener listener) {
    this.listener = listener;
    lines = Suppliers.memoize(() -> new LineIndex(text));
  }

  /** The current text, with its lines(). */
  LineIndex lines() {
    return lines.get();
  }

  void apply(List<TextDocumentContentChangeEvent> changes) {
    int start = 0;
    while (start < changes.size()) {
      int end = start + 1;
      while (end < changes.size()
          && precedes(changes.get(end).getRange(), changes.get(end - 1).getRange())) {
        end++;
      }
      TextDocumentContentChangeEvent first = changes.get(start);
      if (first.getRange() == null) {
        replaceAll(first.getText());
      } else if (end - start > 1) {
        replaceAll(changed(changes.subList(start, end)));
      } else {
        replace(span(first.getRange()), first.getText());
      }
      start = end;
    }
  }

  private boolean precedes(@Nullable Range range, @Nullable Range other) {
    return range != null
        && other != null
        && IN_TEXT_ORDER.compare(range.getEnd(), other.getStart()) <= 0
        && isPlain(other.getStart());
  }

  /**
   * Whether a position lies within its line, and not after a CR that a change could join to an LF.
   */
  private boolean isPlain(Position position) {
    int offset = offset(position);
    return lines().line(offset) == position.getLine()
        && lines().column(offset) == position.getCharacter()
        && !lines().text().startsWith("\r", offset - 1);
  }

  private void replace(Span span, String replacement) {
    String before = lines().text();
    if (editable == null) {
      editable = new StringBuilder(before.length() + ROOM).append(before);
    }
    lines =
        Suppliers.ofInstance(
            lines()
                .withText(
                    editable.replace(span.start(), span.end(), replacement).toString(), span));
    listener.changed(before, span, lines());
  }

  private void replaceAll(String text) {
    editable = null;
    lines = Suppliers.memoize(() -> new LineIndex(text));
  }

  /** Changes that run from the end of the text to its start all refer to the same text. */
  private String changed(List<TextDocumentContentChangeEvent> backwards) {
    String text = lines().text();
    StringBuilder result = new StringBuilder(text.length() + 1024);
    int copied = 0;
    for (int i = backwards.size() - 1; i >= 0; i--) {
      Span span = span(backwards.get(i).getRange());
      int start = Math.max(copied, span.start());
      result.append(text, copied, start).append(backwards.get(i).getText());
      copied = Math.max(start, span.end());
    }
    return result.append(text, copied, text.length()).toString();
  }

  private Span span(Range range) {
    int start = offset(range.getStart());
    return new Span(start, Math.max(start, offset(range.getEnd())));
  }

  private int offset(Position position) {
    return lines().offset(position.getLine(), position.getCharacter());
  }
}
