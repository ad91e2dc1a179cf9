package org.dmftools.rule.premis;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The identifiers of a page's records of one kind.
 *
 * @param values all of them, in document order
 * @param repeated the values of events' first identifiers that an earlier event has too
 * @param complete whether every record has its own, so that a link to any other leads nowhere
 */
record PremisIdentifiers(ImmutableSet<String> values, List<XmlElement> repeated, boolean complete) {
  static PremisIdentifiers of(TechnicalMetadata technical, TechKind kind) {
    Set<String> values = new LinkedHashSet<>();
    List<XmlElement> repeated = new ArrayList<>();
    boolean allNamed = true;
    for (TechRecord record : technical.all(kind)) {
      XmlElement first =
          record.identifiers().isEmpty() ? null : part(record.identifiers().get(0), "Value");
      if (first == null) {
        allNamed = false;
      } else if (kind == TechKind.EVENT
          && !first.value().isEmpty()
          && values.contains(first.value())) {
        repeated.add(first);
      }
      record.identifiers().forEach(identifier -> values.add(text(identifier, "Value")));
    }
    // A repeated one may have taken the place of the very identifier that the links name.
    boolean complete = allNamed && repeated.isEmpty() && !values.contains("");
    return new PremisIdentifiers(ImmutableSet.copyOf(values), List.copyOf(repeated), complete);
  }

  /** The Type or Value child of an identifier or a link. */
  static @Nullable XmlElement part(XmlElement identifier, String suffix) {
    return identifier.children().stream()
        .filter(child -> child.name().endsWith("Identifier" + suffix))
        .findFirst()
        .orElse(null);
  }

  static String text(XmlElement identifier, String suffix) {
    XmlElement part = part(identifier, suffix);
    return part == null ? "" : part.value();
  }
}
