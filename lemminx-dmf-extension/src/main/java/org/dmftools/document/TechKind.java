package org.dmftools.document;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The four kinds of record in a page's amdSec, and how each is wrapped (DMF 7.4). */
public enum TechKind {
  OBJECT("OBJ_", "techMD", "PREMIS"),
  MIX("MIX_", "techMD", "NISOIMG"),
  EVENT("EVT_", "digiprovMD", "PREMIS"),
  AGENT("AGENT_", "digiprovMD", "PREMIS");

  private final String idPrefix;
  private final String sectionName;
  private final String mdType;

  TechKind(String idPrefix, String sectionName, String mdType) {
    this.idPrefix = idPrefix;
    this.sectionName = sectionName;
    this.mdType = mdType;
  }

  /** The section ID with that number, such as {@code OBJ_002}. */
  public String id(int number) {
    return idPrefix + Strings.padStart(Integer.toString(number), 3, '0');
  }

  public String idPrefix() {
    return idPrefix;
  }

  public String sectionName() {
    return sectionName;
  }

  public String mdType() {
    return mdType;
  }

  public String elementName() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<TechKind> of(XmlElement element) {
    return Arrays.stream(values())
        .filter(
            kind ->
                element.is(kind == MIX ? Namespaces.MIX : Namespaces.PREMIS, kind.elementName()))
        .findFirst();
  }
}
