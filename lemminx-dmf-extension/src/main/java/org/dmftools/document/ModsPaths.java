package org.dmftools.document;

import java.util.List;
import org.dmftools.xml.XmlElement;

/**
 * The short paths that the rule data uses to point into a record: {@code part/extent},
 * {@code @unit}.
 */
public final class ModsPaths {
  private ModsPaths() {}

  /** The elements at a path of element names; the empty path is the element itself. */
  public static List<XmlElement> all(XmlElement from, String path) {
    return path.isEmpty() ? List.of(from) : from.all(path.split("/", -1));
  }

  /** Whether there is an element at a path, or the attribute that it names. */
  public static boolean has(XmlElement from, String path) {
    return path.startsWith("@")
        ? from.attribute(path.substring(1)) != null
        : from.first(path.split("/", -1)) != null;
  }
}
