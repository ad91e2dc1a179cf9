package org.dmftools.standard;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;

/** The paths that name a table's rows, such as {@code part[detail/@type=pageIndex]/@type}. */
final class RowPaths {
  private static final Pattern STEP = Pattern.compile("@?[\\w:.-]+(\\[[^]=]+=[^]]+])?");

  private RowPaths() {}

  /** Splits a path at the slashes that stand outside selectors. */
  static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    int start = 0;
    boolean inSelector = false;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      inSelector = c == '[' || (inSelector && c != ']');
      if (c == '/' && !inSelector) {
        steps.add(path.substring(start, i));
        start = i + 1;
      }
    }
    steps.add(path.substring(start));
    steps.remove(".");
    return steps;
  }

  /** A step without its selector. */
  static String plain(String step) {
    int bracket = step.indexOf('[');
    return bracket < 0 ? step : step.substring(0, bracket);
  }

  /** A row's path with a selector in its last step only, which is the row that it may inherit. */
  static String withPlainAncestors(DataNode row) {
    StringBuilder path = new StringBuilder();
    for (Iterator<String> steps = steps(row.key()).iterator(); steps.hasNext(); ) {
      String step = steps.next();
      if (!STEP.matcher(step).matches()) {
        throw row.fault("\"" + step + "\" is no step of a path");
      }
      path.append('/').append(steps.hasNext() ? plain(step) : step);
    }
    return path.toString();
  }
}
