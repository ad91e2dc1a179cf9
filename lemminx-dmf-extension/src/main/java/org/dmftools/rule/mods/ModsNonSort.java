package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsNonSortText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.xml.XmlElement;

/**
 * {@code nonSort} ends in the space that parts it from the title. An article that ends in an
 * apostrophe or a hyphen clings to the title, and takes none.
 */
public final class ModsNonSort implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    for (XmlElement titleInfo : record.mods().children("titleInfo")) {
      XmlElement nonSort = titleInfo.first("nonSort");
      XmlElement title = titleInfo.first("title");
      if (nonSort != null && title != null && runsInto(nonSort, title)) {
        context
            .report(nonSort.mark(), ModsNonSortText.space(nonSort.value()))
            .fix(
                Fix.manual(
                    ModsText.fixSpace(),
                    () -> List.of(Edit.insert(nonSort.contentSpan().end(), " "))));
      }
    }
  }

  private static boolean runsInto(XmlElement nonSort, XmlElement title) {
    String value = nonSort.value();
    return endsInWord(value)
        && nonSort.contentSpan().of(nonSort.source()).endsWith(value)
        && !title.contentSpan().of(title.source()).startsWith(" ");
  }

  private static boolean endsInWord(String value) {
    if (value.isEmpty()) {
      return false;
    }
    char last = value.charAt(value.length() - 1);
    return Character.isLetter(last) && Character.getType(last) != Character.MODIFIER_LETTER;
  }
}
