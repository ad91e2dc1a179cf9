package org.dmftools.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.PlainText;
import org.dmftools.edit.Edit;

/** Shows a change as {@code diff -u} does. */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;
  private static final Pattern STEERS_TERMINAL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

  private UnifiedDiff() {}

  /** The diff, ending in a line end; empty when the texts are equal. */
  public static String of(String path, String before, String after) {
    if (before.equals(after)) {
      return "";
    }
    List<String> old = lines(before);
    return written(path, old, DiffUtils.diff(old, lines(after)));
  }

  /** The same from known edits, in linear time however many lines they change. */
  public static String of(String path, String before, List<Edit> edits) {
    List<String> old = lines(before);
    Patch<String> patch = LinePatch.of(before, edits, old, lines(Edit.apply(before, edits)));
    return patch.getDeltas().isEmpty() ? "" : written(path, old, patch);
  }

  private static String written(String path, List<String> old, Patch<String> patch) {
    String name = PlainText.of(path, Integer.MAX_VALUE);
    List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(name, name, old, patch, CONTEXT_LINES);
    return STEERS_TERMINAL.matcher(String.join("\n", diff) + "\n").replaceAll("\uFFFD");
  }

  /** A carriage return stays on its line, so that the diff applies to the file as it is. */
  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
