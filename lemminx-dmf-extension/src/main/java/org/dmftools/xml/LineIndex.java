package org.dmftools.xml;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Converts between offsets and lines. Lines and columns count from 0, in UTF-16 units. */
public final class LineIndex {
  private static final int CHUNK = 8192;

  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this(text, Ints.concat(new int[] {0}, startsAfter(text, 0, text.length())));
  }

  private LineIndex(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  /** The starts of the lines that follow a line end in a stretch. */
  private static int[] startsAfter(String text, int from, int to) {
    int[] found = new int[16];
    int count = 0;
    // Java's quick compiler reads an array several times as fast as a string.
    char[] chunk = new char[Math.max(0, Math.min(CHUNK, to - from))];
    for (int start = from; start < to; start += CHUNK) {
      int size = Math.min(CHUNK, to - start);
      text.getChars(start, start + size, chunk, 0);
      for (int i = 0; i < size; i++) {
        char c = chunk[i];
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", start + i + 1))) {
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = start + i + 1;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  public String text() {
    return text;
  }

  /** The index of a later text, which differs from this one's only in place of a span. */
  public LineIndex withText(String later, Span replaced) {
    return after(Difference.of(replaced, text, later), later);
  }

  LineIndex after(Difference difference, String later) {
    // A CR just before the difference may gain or lose its LF.
    int from = Math.max(0, difference.start() - 1);
    int[] tail = Arrays.copyOfRange(starts, line(difference.oldEnd()) + 1, starts.length);
    for (int i = 0; i < tail.length; i++) {
      tail[i] += difference.growth();
    }
    return new LineIndex(
        later,
        Ints.concat(
            Arrays.copyOf(starts, line(from) + 1),
            startsAfter(later, from, difference.newEnd()),
            tail));
  }

  /**
   * Whether each line that is left has its number; {@code moved} is -1 for an offset that is gone.
   */
  public boolean keepsNumbersIn(LineIndex later, IntUnaryOperator moved) {
    boolean same = starts.length == later.starts.length;
    for (int line = 0; same && line < starts.length; line++) {
      int start = moved.applyAsInt(starts[line]);
      same = start < 0 || start == later.starts[line];
    }
    return same;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  /** The offset of a position; one past the end of its line or of the text is moved back. */
  public int offset(int line, int column) {
    if (line >= starts.length) {
      return text.length();
    }
    Span span = lineSpan(Math.max(line, 0));
    return span.start() + Math.max(0, Math.min(column, span.end() - span.start()));
  }

  /** A line without its line end. */
  public Span lineSpan(int line) {
    int end = line + 1 < starts.length ? starts[line + 1] : text.length();
    while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(starts[line], end);
  }
}
