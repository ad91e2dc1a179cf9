package org.dmftools.rule.value;

import org.dmftools.catalog.ValueFormerText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Names;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** A value of an earlier DMF or PPM gives way to today's. */
public final class ValueFormer {

  private ValueFormer() {}

  /** {@code elementRow} is the row of the element that the value is, or is on. */
  public static void check(
      CheckContext context, XmlValue node, Row row, Term term, Row elementRow) {
    if (term.status() != Term.Status.FORMER) {
      return;
    }
    String today = term.replacedBy();
    if (today == null) {
      context
          .report(node.valueSpan(), ValueFormerText.withdrawn(node.value(), Names.of(node)))
          .under(row);
    } else {
      context
          .report(node.valueSpan(), ValueFormerText.replaced(node.value(), today))
          .under(row)
          .fix(Schemes.respell(context, node, row, today, fitsItsElement(node, elementRow)));
    }
  }

  /** An authority says what the element's text is: siglaADR is true of a sigla only. */
  private static boolean fitsItsElement(XmlValue node, Row elementRow) {
    FormatName format = elementRow.format();
    return format == null
        || !(node instanceof XmlAttribute attribute)
        || Formats.judge(format, attribute.owner().value()).isEmpty();
  }
}
