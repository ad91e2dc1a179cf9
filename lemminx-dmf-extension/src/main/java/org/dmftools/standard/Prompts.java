package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;

/** The hints that the snippets leave for a person to type over. */
public final class Prompts {
  private static final Supplier<Map<String, List<String>>> BY_PLACE =
      Suppliers.memoize(() -> read(DataFiles.BUNDLED));

  private Prompts() {}

  /**
   * By the name of an element or {@code @attribute}: "příjmení" is a prompt as a name, not as a
   * topic.
   */
  public static List<String> at(String place) {
    return BY_PLACE.get().getOrDefault(place, List.of());
  }

  static Map<String, List<String>> read(DataFiles files) {
    Map<String, List<String>> byPlace = new HashMap<>();
    for (DataNode place : files.read("common/prompts").members()) {
      byPlace.put(place.key(), place.items().stream().map(Prompts::prompt).toList());
    }
    return byPlace;
  }

  private static String prompt(DataNode node) {
    if (node.text().replace("*", "").isBlank()) {
      throw node.fault("a prompt without a word would match every value");
    }
    return node.text();
  }
}
