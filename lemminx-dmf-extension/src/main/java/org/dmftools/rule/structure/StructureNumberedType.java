package org.dmftools.rule.structure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.StructureNumberedTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlValue;

/** The DMF's table of divs misprints two types with the number that belongs to their IDs. */
public final class StructureNumberedType {
  private static final Pattern NUMBERED_TYPE = Pattern.compile("(.+)_\\d+");

  private StructureNumberedType() {}

  /** Says whether the value is such a misprint. */
  public static boolean check(CheckContext context, XmlValue node, Vocabulary vocabulary) {
    Matcher numbered = NUMBERED_TYPE.matcher(node.value());
    if (!numbered.matches()
        || vocabulary.find(numbered.group(1)).filter(Term::printedWithNumber).isEmpty()) {
      return false;
    }
    String plain = numbered.group(1);
    context
        .report(node.valueSpan(), StructureNumberedTypeText.misprint(node.value(), plain))
        .fix(Fixes.changeValue(context, node, plain, true));
    return true;
  }
}
