package org.dmftools.crosswalk;

import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * One value that a MODS record gives its Dublin Core.
 *
 * @param name the Dublin Core element
 * @param source the MODS element that the value comes from
 * @param row the row that maps it, and so says how binding it is
 */
public record DcValue(String name, String text, XmlElement source, Row row) {
  /** Whether this is the level's fixed {@code model:} type. */
  public boolean isModel() {
    return row.dcValue() != null;
  }

  public boolean isIdentifier() {
    return name.equals("identifier");
  }

  boolean isPersonOrBody() {
    return source.name().equals("name");
  }

  /** The type of an identifier, folded; empty for other values. */
  public String identifierType() {
    return isIdentifier() ? Spelling.fold(source.get("type")) : "";
  }

  public NewElement element() {
    return new NewElement(Namespaces.DC, name).text(text);
  }
}
