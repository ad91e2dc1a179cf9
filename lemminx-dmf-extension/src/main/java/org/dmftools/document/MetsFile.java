package org.dmftools.document;

import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A {@code file} element.
 *
 * @param role from its group's ID, else from its path; null when neither tells
 */
public record MetsFile(XmlElement element, XmlElement group, @Nullable FileRole role) {
  public String id() {
    return element.get("ID");
  }

  /** The value of {@link #href}; empty when there is none. */
  public String path() {
    XmlAttribute href = href();
    return href == null ? "" : href.value();
  }

  /** The {@code xlink:href} of its {@code FLocat}. */
  public @Nullable XmlAttribute href() {
    XmlElement location = element.first("FLocat");
    return location == null ? null : location.attribute("xlink:href");
  }
}
