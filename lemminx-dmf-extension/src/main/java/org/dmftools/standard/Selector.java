package org.dmftools.standard;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The test in a step such as {@code part[detail/@type=pageIndex]}.
 *
 * @param path the child elements to go through; empty for the element itself
 * @param attribute the attribute to test, or null for the text
 */
public record Selector(List<String> path, @Nullable String attribute, List<String> values) {
  private static final String ANY = "*";

  static Selector parse(String test) {
    int equals = test.indexOf('=');
    List<String> steps = new ArrayList<>(Splitter.on('/').splitToList(test.substring(0, equals)));
    steps.remove(".");
    boolean onAttribute = !steps.isEmpty() && steps.get(steps.size() - 1).startsWith("@");
    String attribute = onAttribute ? steps.remove(steps.size() - 1).substring(1) : null;
    return new Selector(
        List.copyOf(steps), attribute, Splitter.on('|').splitToList(test.substring(equals + 1)));
  }

  /** Whether it is enough that the tested node exists. */
  public boolean acceptsAnything() {
    return values.contains(ANY);
  }

  public boolean accepts(String value) {
    if (values.contains(value) || acceptsAnything()) {
      return true;
    }
    String folded = Spelling.fold(value);
    for (String candidate : values) {
      if (Spelling.fold(candidate).equals(folded)) {
        return true;
      }
    }
    return false;
  }
}
