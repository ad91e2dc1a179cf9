package org.dmftools.rule.attribute;

import org.dmftools.catalog.AttributeForbiddenText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;

/** An attribute that its row forbids is absent. */
public final class AttributeForbidden {

  private AttributeForbidden() {}

  /** Says whether the attribute is forbidden. */
  public static boolean check(CheckContext context, XmlAttribute attribute, Row row) {
    if (row.use() != Obligation.X) {
      return false;
    }
    context
        .report(
            attribute.nameSpan(), AttributeForbiddenText.here(row.name(), attribute.owner().name()))
        .under(row)
        .fix(Fixes.remove(attribute, false));
    return true;
  }
}
