package org.dmftools.rule.mods;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsPartNumberText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.pagination.Pagination;
import org.dmftools.xml.XmlElement;

/** The number of a volume in its set is written in Arabic digits. */
public final class ModsPartNumber implements RecordCheck {
  private static final Pattern ROMAN = Pattern.compile("[IVX]{1,8}\\.?");

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.kind().isInSet()) {
      return;
    }
    for (XmlElement number : record.mods().all("titleInfo", "partNumber")) {
      if (ROMAN.matcher(number.value()).matches()) {
        Draft draft = context.report(number.mark(), ModsPartNumberText.roman(number.value()));
        Pagination.describe(List.of(number.value()), 0)
            .map(label -> Integer.toString(label.first().number()))
            .ifPresent(arabic -> draft.fix(Fixes.changeValue(context, number, arabic, false)));
      }
    }
  }
}
