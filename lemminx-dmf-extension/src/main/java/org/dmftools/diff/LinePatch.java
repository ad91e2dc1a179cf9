package org.dmftools.diff;

import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import com.google.common.base.CharMatcher;
import java.util.List;
import org.dmftools.edit.Edit;

/** The lines that edits change. Searching for them instead would take quadratic time. */
final class LinePatch {
  private static final CharMatcher LINE_END = CharMatcher.is('\n');

  private final List<String> before;
  private final List<String> after;
  private final Patch<String> patch = new Patch<>();

  private LinePatch(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
  }

  static Patch<String> of(String text, List<Edit> edits, List<String> before, List<String> after) {
    LinePatch lines = new LinePatch(before, after);
    int offset = 0;
    int line = 0;
    int growth = 0;
    int start = 0;
    int newStart = 0;
    for (Edit edit : edits.stream().sorted(Edit.IN_TEXT_ORDER).toList()) {
      int skipped = LINE_END.countIn(text.substring(offset, edit.span().start()));
      if (skipped > 0) {
        lines.add(start, line + 1, newStart, line + growth + 1);
        line += skipped;
        start = line;
        newStart = line + growth;
      }
      int replaced = LINE_END.countIn(edit.span().of(text));
      line += replaced;
      growth += LINE_END.countIn(edit.replacement()) - replaced;
      offset = edit.span().end();
    }
    lines.add(start, line + 1, newStart, line + growth + 1);
    return lines.patch;
  }

  /** Records that one range of lines became another, less the lines at either end that stay. */
  private void add(int start, int end, int newStart, int newEnd) {
    List<String> old = before.subList(start, Math.min(end, before.size()));
    List<String> now = after.subList(newStart, Math.min(newEnd, after.size()));
    int shorter = Math.min(old.size(), now.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    if (head + tail < Math.max(old.size(), now.size())) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(start + head, old.subList(head, old.size() - tail)),
              new Chunk<>(newStart + head, now.subList(head, now.size() - tail))));
    }
  }
}
