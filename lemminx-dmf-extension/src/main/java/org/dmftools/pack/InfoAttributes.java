package org.dmftools.pack;

import java.util.Locale;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** The attributes of info.xml, which the earliest form of the file writes in capitals. */
public final class InfoAttributes {
  private InfoAttributes() {}

  /** How a version spells an attribute of a child of {@code info}. */
  public static String name(Standard standard, String child, String attribute) {
    String capitals = attribute.toUpperCase(Locale.ROOT);
    return standard.table("info/info").find(child + "/@" + capitals).isPresent()
        ? capitals
        : attribute;
  }

  /** The spelling that an element has, else the usual one; a change must not add the other. */
  public static String nameOn(XmlElement element, String attribute) {
    String capitals = attribute.toUpperCase(Locale.ROOT);
    return element.attribute(attribute) == null && element.attribute(capitals) != null
        ? capitals
        : attribute;
  }
}
