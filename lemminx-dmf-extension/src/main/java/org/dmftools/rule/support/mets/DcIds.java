package org.dmftools.rule.support.mets;

import java.util.List;
import org.dmftools.document.IdIndex;
import org.dmftools.standard.IdRole;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** DMF 7.3.1 gives {@code oai_dc:dc} an ID, and the schema of that element allows no attribute. */
public final class DcIds {
  private DcIds() {}

  /** Whether it is such an ID, which one notice answers for in place of the schema. */
  public static boolean isPrescribed(XmlValue node) {
    return node instanceof XmlAttribute id
        && id.name().equals("ID")
        && id.value().startsWith(IdRole.DC_RECORD.prefix())
        && isOnDc(id);
  }

  /** Whether the ID can simply go, which satisfies the schema too. */
  public static boolean isRemovable(IdIndex index, XmlAttribute id) {
    return isOnDc(id)
        && (index.referencesTo(id.value()).isEmpty()
            || index.definitions().getOrDefault(id.value(), List.of()).size() > 1);
  }

  private static boolean isOnDc(XmlAttribute id) {
    return id.owner().is(Namespaces.OAI_DC, "dc");
  }
}
