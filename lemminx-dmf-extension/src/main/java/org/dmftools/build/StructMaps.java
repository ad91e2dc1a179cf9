package org.dmftools.build;

import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.jspecify.annotations.Nullable;

/** New {@code structMap}s, each round its outermost {@link Divs div}. */
public final class StructMaps {
  private StructMaps() {}

  public static NewElement logical(NewElement root) {
    return map("Logical_Structure", "LOGICAL", root);
  }

  public static NewElement physical(NewElement root) {
    return map("Physical_Structure", "PHYSICAL", root);
  }

  public static NewElement ofPageMets(NewElement root) {
    return map(null, "PHYSICAL", root);
  }

  private static NewElement map(@Nullable String label, String type, NewElement root) {
    return new NewElement(Namespaces.METS, "structMap")
        .optionalAttribute("LABEL", label)
        .attribute("TYPE", type)
        .add(root);
  }
}
