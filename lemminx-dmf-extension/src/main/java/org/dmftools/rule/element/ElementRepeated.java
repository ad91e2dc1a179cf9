package org.dmftools.rule.element;

import java.util.HashSet;
import java.util.Set;
import org.dmftools.catalog.ElementRepeatedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** An element that may occur once does not occur again. One instance serves one parent. */
public final class ElementRepeated {
  private final Set<Row> seen = new HashSet<>();

  /** Says whether the child is one too many. */
  public boolean check(CheckContext context, XmlElement parent, XmlElement child, Row row) {
    if (row.repeats() || seen.add(row)) {
      return false;
    }
    context
        .report(child.nameSpan(), ElementRepeatedText.once(Names.of(row), parent.name()))
        .under(row)
        .fix(Fixes.remove(context, child, false));
    return true;
  }
}
