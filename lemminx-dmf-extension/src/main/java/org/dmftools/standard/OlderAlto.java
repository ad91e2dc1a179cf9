package org.dmftools.standard;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.DataNode;

/**
 * What the validator refuses where it holds ALTO to an older schema than the standard does.
 *
 * @param laterAttributes by the name of their element
 * @param wholeNumbers the attributes that take no fraction, by the name of their element
 */
public record OlderAlto(
    String namespace,
    Set<String> laterElements,
    ImmutableSetMultimap<String, String> laterAttributes,
    ImmutableSetMultimap<String, String> wholeNumbers) {

  /** Empty for a version in which both use the same schema. */
  static Optional<OlderAlto> read(DataNode file, Standard standard) {
    file.only("to", "namespace", "laterElements", "laterAttributes", "wholeNumbers");
    OlderAlto alto =
        new OlderAlto(
            file.get("namespace").text(),
            Set.copyOf(file.texts("laterElements")),
            byElement(file.members("laterAttributes")),
            byElement(file.members("wholeNumbers")));
    return ValidatorStance.covers(file, standard.family().versions(), standard.version())
        ? Optional.of(alto)
        : Optional.empty();
  }

  private static ImmutableSetMultimap<String, String> byElement(List<DataNode> rows) {
    ImmutableSetMultimap.Builder<String, String> names = ImmutableSetMultimap.builder();
    for (DataNode row : rows) {
      for (String element : Splitter.on(' ').split(row.key())) {
        row.items().forEach(attribute -> names.put(element, attribute.text()));
      }
    }
    return names.build();
  }
}
