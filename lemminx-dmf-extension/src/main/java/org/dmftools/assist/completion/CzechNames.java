package org.dmftools.assist.completion;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;
import org.dmftools.xml.Namespaces;

/** What librarians call the elements, from {@code common/element-names.json}. */
final class CzechNames {
  private static final Supplier<Map<String, Map<String, List<String>>>> BY_FORMAT =
      Suppliers.memoize(CzechNames::read);

  private CzechNames() {}

  /**
   * The names of a row's step, such as {@code identifier[@type=isbn]}, else those of its element.
   */
  static List<String> of(String namespace, String step) {
    Map<String, List<String>> names = BY_FORMAT.get().getOrDefault(formatOf(namespace), Map.of());
    return names.getOrDefault(step, names.getOrDefault(step.replaceFirst("\\[.*", ""), List.of()));
  }

  /** The formats go by their usual prefixes, and info.xml has no namespace. */
  private static String formatOf(String namespace) {
    return namespace.isEmpty()
        ? "info"
        : namespace.startsWith(Namespaces.ALTO_FAMILY) ? "alto" : Namespaces.usualPrefix(namespace);
  }

  private static Map<String, Map<String, List<String>>> read() {
    Map<String, Map<String, List<String>>> byFormat = new HashMap<>();
    for (DataNode format : DataFiles.BUNDLED.read("common/element-names").members()) {
      Map<String, List<String>> names = new HashMap<>();
      format
          .members()
          .forEach(
              element ->
                  names.put(element.key(), element.items().stream().map(DataNode::text).toList()));
      byFormat.put(format.key(), names);
    }
    return byFormat;
  }
}
