package org.dmftools.standard;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/**
 * One condition by which the validator picks elements of a name, as in {@code [@type=uuid]}. Unlike
 * a {@link Selector}, it compares exactly.
 *
 * @param negated whether it holds when nothing is found
 * @param path the children to go through
 * @param attribute the attribute to test at their end; null for the element itself
 * @param values those looked for; none if anything will do
 * @param excluding whether it looks for any value but those
 */
public record Filter(
    boolean negated,
    List<String> path,
    @Nullable String attribute,
    List<String> values,
    boolean excluding) {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(!?)(?:\\.|(\\w+(?:/\\w+)*)?(?:(?:^|(?<=\\w)/|(?<=!))@([\\w:.]+))?)(?:(!?)=(.*))?");

  static Filter parse(String written, DataNode place) {
    Matcher parts = SYNTAX.matcher(written);
    if (written.isEmpty() || !parts.matches()) {
      throw place.fault("\"" + written + "\" is no filter");
    }
    String path = parts.group(2);
    String values = parts.group(5);
    return new Filter(
        !parts.group(1).isEmpty(),
        path == null ? List.of() : Splitter.on('/').splitToList(path),
        parts.group(3),
        values == null ? List.of() : Splitter.on('|').splitToList(values),
        "!".equals(parts.group(4)));
  }

  public boolean finds(String value) {
    return values.isEmpty() || values.contains(value) != excluding;
  }

  /** The value that an element is given in order to be picked, if the filter names one. */
  public Optional<String> wanted() {
    return negated || excluding ? Optional.empty() : values.stream().findFirst();
  }
}
