package org.dmftools.rule.mods;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsNonSortText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/**
 * {@code nonSort} ends in the space that parts it from the title. An article that ends in an
 * apostrophe or a hyphen clings to the title, and takes none.
 */
public final class ModsNonSort implements RecordCheck {
  /** L', un' or dell', and a space. Other words with an apostrophe, such as de', do take one. */
  private static final Pattern ELIDED = Pattern.compile("(?i)\\p{L}*[ldn]['´’] +");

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
      } else if (nonSort != null && title != null && standsOff(nonSort)) {
        Span space = new Span(nonSort.valueSpan().end(), nonSort.contentSpan().end());
        context
            .report(nonSort.mark(), ModsNonSortText.clinging(nonSort.value()))
            .fix(Fix.manual(ModsText.fixNoSpace(), () -> List.of(Edit.delete(space))));
      }
    }
  }

  private static boolean runsInto(XmlElement nonSort, XmlElement title) {
    String value = nonSort.value();
    return endsInWord(value)
        && nonSort.contentSpan().of(nonSort.source()).endsWith(value)
        && !title.contentSpan().of(title.source()).startsWith(" ");
  }

  private static boolean standsOff(XmlElement nonSort) {
    return ELIDED.matcher(nonSort.contentSpan().of(nonSort.source())).matches();
  }

  private static boolean endsInWord(String value) {
    if (value.isEmpty()) {
      return false;
    }
    char last = value.charAt(value.length() - 1);
    return Character.isLetter(last) && Character.getType(last) != Character.MODIFIER_LETTER;
  }
}
