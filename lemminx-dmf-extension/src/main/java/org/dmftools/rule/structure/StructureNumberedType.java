package org.dmftools.rule.structure;

import java.util.regex.Pattern;
import org.dmftools.catalog.StructureNumberedTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlValue;

/** The DMF's table of divs misprints two types with the number that belongs to their IDs. */
public final class StructureNumberedType {
  private static final Pattern NUMBERED_TYPE = Pattern.compile("(CHAPTER|PAGE)_\\d+");

  private StructureNumberedType() {}

  /** Says whether the value is such a misprint. */
  public static boolean check(CheckContext context, XmlValue node, Vocabulary vocabulary) {
    if (!vocabulary.name().equals("division-types")
        || !NUMBERED_TYPE.matcher(node.value()).matches()) {
      return false;
    }
    String plain = node.value().substring(0, node.value().lastIndexOf('_'));
    context
        .report(node.valueSpan(), StructureNumberedTypeText.misprint(node.value(), plain))
        .fix(Fixes.changeValue(context, node, plain, true));
    return true;
  }
}
